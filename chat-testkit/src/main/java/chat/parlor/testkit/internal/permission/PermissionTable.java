package chat.parlor.testkit.internal.permission;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.permission.Scene.Setting;
import chat.parlor.testkit.internal.permission.Scene.Standing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the expectations in {@code permissions.txt}. */
final class PermissionTable {
  static final String NOT_LISTED = "not listed";
  private static final int NAME_WIDTH = 36;
  private static final Map<Character, String> OUTCOMES =
      Map.ofEntries(
          Map.entry('+', RefusalAssertions.ACCEPTED),
          Map.entry('-', NOT_LISTED),
          Map.entry('a', "not_allowed"),
          Map.entry('b', "banned"),
          Map.entry('c', "conversation_not_found"),
          Map.entry('f', "attachment_not_found"),
          Map.entry('g', "message_not_found"),
          Map.entry('h', "owner_must_hand_on"),
          Map.entry('i', "invitation_not_found"),
          Map.entry('l', "owner_cannot_leave"),
          Map.entry('m', "not_member"),
          Map.entry('o', "owner_cannot_be_removed"),
          Map.entry('s', "cannot_remove_self"),
          Map.entry('x', "invitation_closed"));

  private PermissionTable() {}

  /**
   * One operation's line.
   *
   * @param cells for each setting, a character for each of its standings
   */
  record Row(String heading, String operation, List<String> cells) {
    /** Empty where there is no such case. */
    Optional<String> expected(Setting setting, Standing standing) {
      char cell =
          cells
              .get(List.of(Setting.values()).indexOf(setting))
              .charAt(setting.standings().indexOf(standing));
      if (cell == '.') return Optional.empty();
      return Optional.of(Objects.requireNonNull(OUTCOMES.get(cell), "no such cell: " + cell));
    }

    /** Such as {@code Rooms.join}. */
    String method() {
      return operation.split(" ", 2)[0];
    }
  }

  static List<Row> rows() {
    var rows = new ArrayList<Row>();
    String heading = "";
    for (String line : text().lines().toList()) {
      if (line.startsWith("=") || line.startsWith("~")) {
        heading = line;
      } else if (!line.isBlank() && !line.startsWith("#")) {
        var cells = List.of(line.substring(NAME_WIDTH).replace(" ", "").split("\\|"));
        rows.add(new Row(heading, line.substring(0, NAME_WIDTH).strip(), cells));
      }
    }
    return rows;
  }

  private static String text() {
    try (var in = PermissionTable.class.getResourceAsStream("permissions.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
