package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.User;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A host brings its own users. */
public abstract class UserBehaviour extends Behaviour {
  @Test
  void ensureMakesAUserWhoCanBeFoundByEitherId() {
    var user = parlor().users().ensure("crm:" + tag, "Ada." + tag);

    assertThat(user)
        .isEqualTo(
            User.builder()
                .id(user.id())
                .number(user.number())
                .username("Ada." + tag)
                .displayName("Ada." + tag)
                .externalId("crm:" + tag)
                .createdAt(now())
                .updatedAt(now())
                .build());
    assertThat(user.id().value().version()).isEqualTo(7);
    assertThat(parlor().users().find("crm:" + tag)).contains(user);
    assertThat(parlor().users().get(user.id())).isEqualTo(user);
  }

  @Test
  void ensureNeverChangesAnExistingUser() {
    var user = parlor().users().ensure(tag, "first");
    tick();

    assertThat(parlor().users().ensure(tag, "second")).isEqualTo(user);
  }

  @Test
  void externalIdsAreComparedExactly() {
    var ids =
        Stream.of("a" + tag, "A" + tag, "a" + tag + " ", "á" + tag)
            .map(id -> parlor().users().ensure(id, tag).id());

    assertThat(ids).doesNotHaveDuplicates();
  }

  @Test
  void aTakenNameGivesAFreeUsernameAndStaysTheDisplayName() {
    parlor().users().ensure(tag + 1, "ada" + tag);

    var second = parlor().users().ensure(tag + 2, "ADA" + tag);

    assertThat(second.username())
        .startsWithIgnoringCase("ada" + tag)
        .isNotEqualToIgnoringCase("ada" + tag);
    assertThat(second.displayName()).isEqualTo("ADA" + tag);
  }

  @Test
  void anyNameGivesAValidUsername() {
    assertThat(parlor().users().ensure(tag, "Zoë " + tag).username()).isEqualTo("zoe_" + tag);
    var names = List.of("李雷", "李雷", "", "x", "a\0b\ud83d", "y".repeat(40), "y".repeat(40));

    var usernames =
        IntStream.range(0, names.size())
            .mapToObj(i -> parlor().users().ensure(tag + i, names.get(i)).username());

    assertThat(usernames).doesNotHaveDuplicates().allMatch(name -> name.matches("[\\w.-]{2,32}"));
  }

  @Test
  void aLongNameIsCutTo64CodePoints() {
    var user = parlor().users().ensure(tag, "😀".repeat(70));

    assertThat(parlor().users().get(user.id()).displayName()).isEqualTo("😀".repeat(64));
  }

  @Test
  void anExternalIdHasOneTo255CodePoints() {
    String longest = tag + "😀".repeat(255 - tag.length());

    var user = parlor().users().ensure(longest, "ada");

    assertThat(parlor().users().find(longest)).contains(user);
    assertInvalid("external_id", () -> parlor().users().ensure(longest + "x", "ada"));
    assertInvalid("external_id", () -> parlor().users().ensure(" ", "ada"));
    UNSTORABLE.forEach(
        id -> assertInvalid("external_id", () -> parlor().users().ensure(id, "ada")));
  }

  @Test
  void unknownUsersAreNotFound() {
    assertThat(parlor().users().find(tag)).isEmpty();
    assertRefused("user_not_found", () -> parlor().users().get(nobody));
  }

  @Test
  void anActorForNoUserCanChangeNothing() {
    var ghost = parlor().as(nobody);
    var room = roomWith();

    assertThat(ghost.id()).isEqualTo(nobody);
    assertRefused("user_not_found", () -> ghost.rooms().create("general"));
    assertRefused("user_not_found", () -> ghost.rooms().join(room));
    assertRefused("user_not_found", () -> ghost.messages().send(ada.id(), "boo"));
    assertRefused("user_not_found", () -> ghost.subscribe(new EventRecorder()));
  }

  @Test
  void ensuringOneUserManyTimesAtOnceMakesOne() {
    var users = Race.run(8, runner -> parlor().users().ensure(tag, "name" + runner));

    assertThat(users).containsOnly(parlor().users().find(tag).orElseThrow());
  }

  @Test
  void namesakesEnsuredAtOnceGetDifferentUsernames() {
    var users = Race.run(8, runner -> parlor().users().ensure(tag + runner, tag));

    assertThat(users).extracting(User::username).doesNotHaveDuplicates().contains(tag);
  }
}
