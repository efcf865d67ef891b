package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import chat.parlor.application.storage.StorageException;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An archive that is damaged or forged is refused, and leaves nothing behind. */
class FaultyArchiveTest extends WithAnArchive {
  private static final String MANIFEST = "manifest.properties";

  @Test
  void aFlippedBitOrACutIsFoundWhereverItIs() throws IOException {
    byte[] whole = Files.readAllBytes(archive);
    // Every byte of both ends, where ZIP has no checksum, and a sample of those between.
    var places =
        IntStream.range(0, whole.length)
            .filter(at -> at < 100 || at >= whole.length - 200 || at % 997 == 0);
    for (int at : places.toArray()) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Path copy = Files.write(folder.resolve("damaged.zip"), damaged);
        assertThatExceptionOfType(ArchiveException.class)
            .as("at byte %d", at)
            .isThrownBy(() -> Archive.open(copy, ArchiveOptions.defaults()))
            .withMessageMatching(".*(damaged|cut short|not a Parlor archive).*");
      }
    }
  }

  static Stream<Arguments> faultsUnderARightChecksum() {
    return Stream.of(
        arguments("newer Parlor", replace(MANIFEST, "format=1", "format=2")),
        arguments("newer Parlor", replace(MANIFEST, "schema=\\d+", "schema=999")),
        arguments("manifest cannot", replace(MANIFEST, "parlor_audit", "parlor_settings")),
        arguments("manifest cannot", replace(MANIFEST, "taken_at=", "taken_at=x")),
        arguments("never gives", add("../outside")),
        arguments("never gives", add("files/../../outside")),
        arguments("never gives", add("/outside")),
        arguments("files.tsv cannot", replace("files.tsv", "\t[0-9a-f]{32}", "\t../../outside")),
        arguments("wrong size", replace("files.tsv", "\t70000", "\t69999")),
        arguments("lacks " + AUDIT, edit(entries -> entries.remove(AUDIT))),
        arguments("never drawn", replace(MANIFEST, "next_number=\\d+", "next_number=5")),
        arguments("not those of schema", replace(AUDIT, "detail", "detail); --")),
        arguments("is not whole", replace(AUDIT, "\n.*\n", "\n")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "\n\\d+", "\nspam")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "spam", "spam\tmore")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "spam", "spam\\\\q")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "spam", "spam\u00ff")),
        arguments("SQL state 23505", replace(AUDIT, "\n(.*\n)", "\n$1$1")));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("faultsUnderARightChecksum")
  void aFaultyArchiveLeavesTheTargetAsItWas(String reason, Consumer<Map<String, String>> fault)
      throws IOException {
    Path faulty = Archives.edited(archive, folder.resolve("faulty.zip"), fault);
    for (String kind : List.of("h2", "postgresql")) {
      var target = Sql.empty(kind);

      assertThatThrownBy(() -> Archives.restore(faulty, JdbiStorage.of(target), withFiles(files)))
          .isInstanceOfAny(ArchiveException.class, StorageException.class)
          .hasMessageContaining(reason)
          .hasMessageNotContaining("spam");

      assertThat(Sql.tables(target)).isEmpty();
      assertThat(Archives.files(folder)).containsOnlyKeys(faulty.getFileName());
    }
  }

  private static Consumer<Map<String, String>> add(String entry) {
    return entries -> entries.put(entry, "x");
  }

  private static Consumer<Map<String, String>> edit(Consumer<Map<String, String>> edit) {
    return edit;
  }
}
