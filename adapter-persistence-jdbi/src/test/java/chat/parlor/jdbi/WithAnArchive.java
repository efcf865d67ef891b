package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.jdbi.backup.ArchiveException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** An archive of a furnished database, and a folder of its own for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithAnArchive {
  static final String AUDIT = "tables/parlor_audit.tsv";

  Path archive;
  Map<String, List<String>> rows;
  Map<Path, String> archivedFiles;
  Path folder;
  Path files;

  @BeforeAll
  void backUp(@TempDir Path shared) throws IOException {
    var source = Sql.empty("h2");
    Furnished.fill(source, shared);
    rows = Archives.rows(source);
    archivedFiles = Archives.files(shared);
    archive = shared.resolve("backup.zip");
    Archive.write(JdbiStorage.of(source), archive, withFiles(shared));
  }

  @BeforeEach
  void place(@TempDir Path own) {
    folder = own;
    files = own.resolve("files");
  }

  void assertRestores(DataSource target) throws IOException {
    Archives.restore(archive, JdbiStorage.of(target), withFiles(files));

    assertThat(Archives.rows(target)).isEqualTo(rows);
    assertThat(Archives.files(files)).isEqualTo(archivedFiles);
  }

  void assertRefused(JdbiStorage target, String reason) {
    assertThatExceptionOfType(ArchiveException.class)
        .isThrownBy(() -> Archives.restore(archive, target, withFiles(files)))
        .withMessageContaining(reason);
  }

  static Consumer<Map<String, String>> replace(String entry, String regex, String with) {
    return entries -> entries.put(entry, entries.get(entry).replaceAll(regex, with));
  }
}
