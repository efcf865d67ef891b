package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.message.Message;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.internal.backup.Tables;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a backup and a restore keep, and what they leave behind. */
class RoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void everyTableIsArchivedOrLeftOutWithAReason(String kind) {
    var source = Sql.empty(kind);
    JdbiStorage.of(source).open().close();

    var listed = new HashSet<>(Tables.ARCHIVED);
    assertThat(listed).doesNotContainAnyElementsOf(Tables.LEFT_OUT.keySet());
    listed.addAll(Tables.LEFT_OUT.keySet());
    assertThat(listed).as("the two lists in Tables").containsAll(Sql.tables(source));
    assertThat(Tables.LEFT_OUT.values()).allSatisfy(reason -> assertThat(reason).isNotBlank());
  }

  @ParameterizedTest
  @CsvSource({"h2, postgresql", "postgresql, h2", "h2, h2", "postgresql, postgresql"})
  void everyRowAndFileComesBack(String from, String to) throws IOException {
    var source = Sql.empty(from);
    var target = Sql.empty(to);
    Furnished.fill(source, folder.resolve("old"));
    var before = Archives.rows(source);
    assertThat(before)
        .allSatisfy((table, rows) -> assertThat(rows).as("Furnished fills " + table).isNotEmpty());
    assertThat(before.get("parlor_messages").toString())
        .contains(Furnished.AWKWARD)
        .contains("content=«»", "client_id=null", "client_id=«\\N»");

    var summary = Archive.write(JdbiStorage.of(source), file(), withFiles(folder.resolve("old")));
    Archives.restore(file(), JdbiStorage.of(target), withFiles(folder.resolve("new")));

    assertThat(Archives.rows(target)).isEqualTo(before);
    assertThat(Archives.rows(source)).isEqualTo(before);
    assertThat(Archives.files(folder.resolve("new")))
        .hasSize(2)
        .isEqualTo(Archives.files(folder.resolve("old")));
    assertThat(summary.rows()).isEqualTo(before.values().stream().mapToLong(List::size).sum());
    assertThat(summary.messages()).isEqualTo(before.get("parlor_messages").size());
    assertThat(summary.files()).isEqualTo(2);
    assertThat(summary.missingFiles()).isZero();
  }

  @Test
  void theArchiveHoldsNoSecretLoginOrMailedToken() throws IOException {
    var source = Sql.empty("h2");
    Furnished.fill(source, folder);
    var secrets =
        Sql.rows(
            source,
            """
            SELECT content FROM parlor_settings
            UNION SELECT refresh_token_hash FROM parlor_logins
            UNION SELECT CAST(id AS VARCHAR) FROM parlor_logins
            UNION SELECT token_hash FROM parlor_mail_tokens
            """);

    Archive.write(JdbiStorage.of(source), file(), withFiles(folder));

    assertThat(Sql.rows(source, "SELECT name FROM parlor_settings"))
        .as("no setting is archived, so a new one must be fit to be made anew")
        .containsExactlyInAnyOrder("signing_secret", "file_link_secret", "epoch");
    assertThat(secrets).hasSize(7);
    assertThat(Archives.entries(file()).toString()).contains("fay@").doesNotContain(secrets);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void theRestoredChatGoesOnInANewEpoch(String to) throws IOException {
    var source = JdbiStorage.inMemory();
    var target = to.equals("h2") ? JdbiStorage.h2(folder) : JdbiStorage.of(Sql.empty(to));
    var fay = Credentials.of("fay", Furnished.PASSWORD);
    try (var old = Chat.on(Furnished.builder(source, folder))) {
      old.parlor().accounts().register(Registration.of("fay", "f@example.com", Furnished.PASSWORD));
      var grant = old.parlor().accounts().login(fay);
      var first = old.send("north gate");
      old.bob().conversations().markRead(old.room(), first.seq());
      old.send("unread");
      // The highest number is then in no row.
      var doomed = old.ada().rooms().create("doomed").id();
      long highest = old.ada().messages().send(doomed, "erased").number();
      old.ada().rooms().delete(doomed);
      var state = old.bob().conversations().sync();

      Archive.write(source, file(), ArchiveOptions.defaults());
      Archives.restore(file(), target, ArchiveOptions.defaults());

      try (var chat = Chat.on(Furnished.builder(target, folder))) {
        assertThat(chat.bob().conversations().sync().epoch()).isNotEqualTo(state.epoch());
        assertThat(chat.bob().conversations().sync().revs()).isEqualTo(state.revs());
        assertThat(chat.bob().conversations().get(chat.room()).unreadCount()).isOne();
        assertThat(chat.send("north gate")).as("a retry").isEqualTo(first);
        var next = chat.send("next");
        assertThat(next.seq()).isEqualTo(3);
        assertThat(next.number()).isGreaterThan(highest);
        var accounts = chat.parlor().accounts();
        assertThat(accounts.login(fay).user().id()).isEqualTo(grant.user().id());
        assertThatExceptionOfType(Refusal.class)
            .isThrownBy(() -> accounts.refresh(grant.refreshToken()));
        assertThat(chat.bob().search().messages("north", PageRequest.first()).items())
            .map(Message::id)
            .containsExactly(first.id());
      }
    }
  }

  @Test
  void postgresMakesItsSearchIndexAgain() throws IOException {
    var source = JdbiStorage.inMemory();
    try (var chat = Chat.on(source)) {
      Chat.numbered(1, 300).stream().map(chat::sendAsync).toList().forEach(CompletableFuture::join);
      Archive.write(source, file(), ArchiveOptions.defaults());
    }
    var target = Sql.empty("postgresql");

    Archives.restore(file(), JdbiStorage.of(target), ArchiveOptions.defaults());

    try (var chat = Chat.on(JdbiStorage.of(target))) {
      assertThat(chat.bob().search().messages("m177", PageRequest.first()).items()).hasSize(1);
      Waits.until(() -> !Sql.rows(target, "SELECT 1 FROM parlor_search_blocks").isEmpty());
      assertThat(chat.bob().search().messages("m177", PageRequest.first()).items()).hasSize(1);
    }
  }

  private Path file() {
    return folder.resolve("backup.zip");
  }
}
