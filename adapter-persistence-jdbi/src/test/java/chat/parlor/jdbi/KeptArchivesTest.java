package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Credentials;
import chat.parlor.jdbi.internal.database.Access;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives that earlier code wrote. One that a release wrote is never replaced or removed. */
class KeptArchivesTest {
  private static final Path KEPT = Path.of("src/test/archives");
  private static final Path NEWEST = Path.of("schema-" + Access.newestSchema() + ".zip");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void eachStillRestores(String kind) throws IOException {
    var archives = Archives.files(KEPT).keySet();
    assertThat(archives).contains(NEWEST);
    for (Path archive : archives) {
      var target = JdbiStorage.of(Sql.empty(kind));
      Path files = folder.resolve(archive);

      Archives.restore(KEPT.resolve(archive), target, withFiles(files));

      try (var chat = Chat.on(Furnished.builder(target, files))) {
        assertThat(chat.transcript()).containsSequence(Furnished.AWKWARD);
        assertThat(chat.bob().conversations().get(chat.room()).unreadCount()).isEqualTo(2);
        var fay = chat.parlor().accounts().login(Credentials.of("fay", Furnished.PASSWORD));
        assertThat(fay.user().username()).isEqualTo("fay");
        var shared = chat.bob().attachments().list(chat.room(), PageRequest.first()).items().get(0);
        try (var bytes = chat.bob().attachments().content(shared.attachment().id()).open()) {
          assertThat(bytes).hasBinaryContent(Furnished.PICTURE);
        }
        assertThat(chat.send("new").seq()).isGreaterThan(Furnished.AWKWARD.size());
      }
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "parlor.keepArchive", matches = "true")
  void keepOneOfThisSchema() throws IOException {
    var source = Sql.empty("h2");
    Furnished.fill(source, folder);
    // These rows name nothing that exists, which a running Parlor would complain of.
    for (String table : List.of("parlor_purges", "parlor_erasures")) {
      Sql.run(source, "DELETE FROM " + table);
    }
    Path file = Files.createDirectories(KEPT).resolve(NEWEST);

    assertThat(Archive.write(JdbiStorage.of(source), file, withFiles(folder)).files()).isEqualTo(2);
  }
}
