package chat.parlor.application.internal.file;

import chat.parlor.application.file.FileOptions;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.media.Media;

/** The parts that work on one {@link Media}. */
record Vault(
    long maxBytes, Shelves shelves, Intake intake, Tokens tokens, Urls urls, Sweeper sweeper) {

  static Vault open(Core core, FileOptions options) {
    var shelves = new Shelves(options.media());
    var tokens = new Tokens(core);
    return new Vault(
        options.maxBytes(),
        shelves,
        new Intake(core, shelves),
        tokens,
        new Urls(shelves, tokens),
        new Sweeper(core, shelves));
  }
}
