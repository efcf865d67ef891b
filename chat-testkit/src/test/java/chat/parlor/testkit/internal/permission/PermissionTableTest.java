package chat.parlor.testkit.internal.permission;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.admin.Administration;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.file.Uploads;
import chat.parlor.application.user.Blocks;
import chat.parlor.application.user.Contacts;
import chat.parlor.application.user.People;
import chat.parlor.application.user.Profile;
import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.permission.PermissionTable.Row;
import chat.parlor.testkit.internal.permission.Scene.Setting;
import chat.parlor.testkit.internal.permission.Scene.Standing;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PermissionTableTest {
  private static final Set<Class<?>> ABOUT_NO_CONVERSATION =
      Set.of(
          People.class,
          Profile.class,
          Contacts.class,
          Blocks.class,
          Administration.class,
          Uploads.class,
          Subscription.class);

  /** These make a conversation, name none, or sum over the user's own, so nobody has a standing. */
  private static final List<String> EXEMPT =
      List.of(
          "Rooms.create",
          "Numbers.user",
          "Numbers.users",
          "Conversations.direct",
          "Conversations.saved",
          "Conversations.totalUnread");

  private static final List<Map.Entry<Setting, Standing>> COLUMNS_OF_THE_MANUAL =
      List.of(
          Map.entry(Setting.PRIVATE_ROOM, Standing.OWNER),
          Map.entry(Setting.PRIVATE_ROOM, Standing.ADMIN),
          Map.entry(Setting.PRIVATE_ROOM, Standing.MEMBER),
          Map.entry(Setting.PRIVATE_CHANNEL, Standing.MEMBER),
          Map.entry(Setting.DIRECT, Standing.MEMBER),
          Map.entry(Setting.SAVED, Standing.OWNER));

  @Test
  void everyOperationOfAnActorHasARowOrIsExempt() {
    var operations =
        Stream.of(Actor.class.getMethods())
            .map(Method::getReturnType)
            .filter(type -> type.isInterface() && !ABOUT_NO_CONVERSATION.contains(type))
            .flatMap(type -> Stream.of(type.getMethods()))
            .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName())
            .distinct();
    var rows = PermissionTable.rows().stream().map(Row::method).distinct();

    assertThat(Stream.concat(rows, EXEMPT.stream()))
        .as("the rows of permissions.txt, and the exempt operations")
        .containsExactlyInAnyOrderElementsOf(operations.toList());
  }

  /** Rows under one heading that disagreed would give two lines, of which the manual lacks one. */
  @Test
  void theManualShowsWhatIsTested() throws IOException {
    var tested =
        PermissionTable.rows().stream()
            .filter(row -> row.heading().startsWith("="))
            .map(PermissionTableTest::asInTheManual)
            .distinct()
            .toList();

    var shown =
        Files.readAllLines(Path.of("../docs/permissions.md")).stream()
            .dropWhile(line -> !line.startsWith("|---"))
            .skip(1)
            .takeWhile(line -> line.startsWith("|"));

    assertThat(shown).containsExactlyElementsOf(tested);
  }

  private static String asInTheManual(Row row) {
    return COLUMNS_OF_THE_MANUAL.stream()
        .map(column -> row.expected(column.getKey(), column.getValue()).orElse(""))
        .map(outcome -> outcome.equals(RefusalAssertions.ACCEPTED) ? " yes |" : " |")
        .collect(joining("", "| " + row.heading().substring(2) + " |", ""));
  }
}
