package chat.parlor.bootstrap;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the jar can do instead of serving. Each is a first argument, and takes a file. */
enum Command {
  BACKUP("Writes the database and the local files to a new archive."),
  RESTORE("Fills an empty database from an archive."),
  VERIFY("Checks an archive, and says what it holds.");

  private final String description;

  Command(String description) {
    this.description = description;
  }

  static Optional<Command> named(String word) {
    return Stream.of(values()).filter(command -> command.word().equals(word)).findAny();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }
}
