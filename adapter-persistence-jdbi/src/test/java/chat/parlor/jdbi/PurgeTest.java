package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of the rows of a deleted room. */
class PurgeTest {
  /** Every other table must be filled by {@link #furnish}, or a room could leave rows in it. */
  private static final Set<String> NOT_OF_ROOMS =
      Set.of(
          "parlor_migrations",
          "parlor_settings",
          "parlor_users",
          "parlor_accounts",
          "parlor_logins",
          "parlor_login_networks",
          "parlor_mail_tokens",
          "parlor_second_factors",
          "parlor_recovery_codes",
          "parlor_listings",
          "parlor_erasures",
          "parlor_audit",
          "parlor_receipts",
          "parlor_purges");

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void noRowOfADeletedRoomRemainsAndNoOtherIsTouched(String kind, @TempDir Path files) {
    var source = Sql.empty(kind);
    var parlor = Parlor.builder().storage(JdbiStorage.of(source)).files(FileOptions.in(files));
    try (var chat = Chat.on(parlor)) {
      furnish(chat, chat.room());
      var before = contents(source);

      // The small one goes in one commit, and the large one in several.
      for (int size : List.of(0, 600)) {
        var room = roomOf(chat, size);
        furnish(chat, room);
        contents(source)
            .forEach(
                (table, rows) ->
                    assertThat(rows.size() > before.getOrDefault(table, Set.of()).size())
                        .as("%s is either filled by furnish() or listed in NOT_OF_ROOMS", table)
                        .isEqualTo(!NOT_OF_ROOMS.contains(table)));

        chat.ada().rooms().delete(room);

        awaitPurge(source);
        assertThat(contents(source)).isEqualTo(before);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void otherWritesAreCommittedWhileALargeRoomIsPurged(String kind) {
    var source = Sql.empty(kind);
    var atCommit = new AtomicReference<Spy.Hook>((method, real) -> {});
    var watched =
        Spy.on(
            source,
            (method, real) -> {
              boolean writing = Thread.currentThread().getName().startsWith("parlor-writer");
              if (writing && method.equals("commit")) atCommit.get().before(method, real);
            });
    try (var chat = Chat.on(JdbiStorage.of(watched))) {
      var room = roomOf(chat, 3_000);
      var left = new CopyOnWriteArrayList<Long>();
      var leftAtSend = new CompletableFuture<Long>();
      var send = new CompletableFuture<CompletableFuture<Sent>>();
      atCommit.set(
          (method, real) -> {
            left.add(messagesOf(real, room));
            if (!send.isDone()) send.complete(chat.sendAsync("meanwhile"));
            if (messagesOf(real, chat.room()) > 0) leftAtSend.complete(messagesOf(real, room));
          });

      chat.ada().rooms().delete(room);
      awaitPurge(source);

      assertThat(send.join().join().message().seq()).isEqualTo(1);
      assertThat(leftAtSend.join()).isGreaterThan(2_000);
      assertThat(Set.copyOf(left)).as("the counts of messages left").hasSizeGreaterThan(5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aPurgeThatWasCutShortHarmsNoWriteAndResumesAfterARestart(String kind) {
    var source = Sql.empty(kind);
    try (var chat = Chat.on(JdbiStorage.of(source))) {
      var room = roomOf(chat, 700);
      // A foreign key to a message in the middle stops the purge there.
      Sql.run(source, "CREATE TABLE hold (number BIGINT REFERENCES parlor_messages (number))");
      Sql.run(source, "INSERT INTO hold SELECT number FROM parlor_messages WHERE seq = 350");

      chat.ada().rooms().delete(room);
      chat.send("unharmed");
    }
    assertThat(Sql.rows(source, "SELECT seq FROM parlor_messages")).contains("350");
    Sql.run(source, "DROP TABLE hold");

    try (var chat = Chat.on(JdbiStorage.of(source))) {
      awaitPurge(source);
      assertThat(Sql.rows(source, "SELECT content FROM parlor_messages"))
          .containsExactly("unharmed");
      assertThat(chat.transcript()).containsExactly("unharmed");
    }
  }

  private static ConversationId roomOf(Chat chat, int messages) {
    var room = chat.ada().rooms().create("doomed").id();
    var draft = Draft.of(Target.room(room), "filler");
    for (int sent = 0; sent < messages; sent += 100) {
      Stream.generate(() -> chat.ada().messages().sendAsync(draft))
          .limit(100)
          .toList()
          .forEach(CompletableFuture::join);
    }
    return room;
  }

  /** Uses every feature that stores something of a room. */
  private static void furnish(Chat chat, ConversationId room) {
    var ada = chat.ada();
    var bob = chat.bob();
    bob.rooms().join(room);
    var question = bob.messages().send(room, "anyone?");
    var answer = Draft.of(Target.room(room), "@bob").withReplyTo(question.id());
    bob.conversations().markRead(room, ada.messages().send(answer).message().seq());
    ada.messages().react(question.id(), "👍");
    ada.messages().pin(room, question.id());
    bob.messages().hide(question.id());
    ada.rooms().ban(room, chat.parlor().users().ensure("3", "cy").id());
    ada.invitations().invite(room, chat.parlor().users().ensure("4", "dee").id(), "Come in");
    ada.inviteLinks().create(room);
    var picture = NewUpload.of("a.png", "image/png", 100);
    var upload = ada.uploads().upload(picture, new ByteArrayInputStream(SampleFiles.png(100)));
    ada.messages().send(Draft.of(Target.room(room), "").withAttachments(List.of(upload.id())));
    ada.rooms()
        .update(
            room, RoomUpdate.empty().withAvatarUrl(upload.avatarUrl().orElseThrow().toString()));
  }

  private static void awaitPurge(DataSource source) {
    Waits.until(() -> Sql.rows(source, "SELECT * FROM parlor_purges").isEmpty());
  }

  /** Uploads and the search index follow later, and have tests of their own. */
  private static Map<String, Set<String>> contents(DataSource source) {
    return Sql.lastingTables(source).stream()
        .filter(table -> !table.equals("parlor_uploads") && !table.startsWith("parlor_search_"))
        .collect(
            Collectors.toMap(
                table -> table, table -> Set.copyOf(Sql.rows(source, "SELECT * FROM " + table))));
  }

  private static long messagesOf(Connection connection, ConversationId room) throws SQLException {
    try (var count =
        connection.prepareStatement(
            "SELECT COUNT(*) FROM parlor_messages WHERE conversation_id = ?")) {
      count.setObject(1, room.value());
      try (var row = count.executeQuery()) {
        row.next();
        return row.getLong(1);
      }
    }
  }
}
