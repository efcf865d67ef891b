package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.ChatSocket;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the jar does on any database, from start to stop and across restarts. The tests share the
 * database, and each takes over the process that the one before left running.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class ServerContract {
  private static final int MOST_SENDS = 20_000;
  private static final int IN_FLIGHT = 200;

  private int pairs;

  Path folder;
  @AutoClose ServerProcess server;
  Api visitor;
  Person ada;
  Person bob;
  String room;

  /** The variables that point the server at an empty database. */
  abstract Map<String, String> newDatabase() throws SQLException;

  /** A connection to that database, while the server is stopped. */
  abstract Connection connectToDatabase() throws SQLException;

  @BeforeAll
  void prepare(@TempDir Path directory) throws SQLException {
    folder = directory;
    server = new ServerProcess(folder).with(newDatabase());
    visitor = new Api(server);
  }

  @BeforeEach
  void twoUsersShareARoom() {
    if (!server.isRunning()) server.start();
    ada = visitor.signUp("ada" + ++pairs);
    bob = visitor.signUp("bob" + pairs);
    room = ada.createRoom("general");
    bob.join(room);
  }

  @Test
  void twoUsersTalkLiveAndFindItAllAfterARestart() {
    var adaSocket = ada.api().connect();
    var bobSocket = bob.api().connect();
    adaSocket.await("presence", bobIs(true));
    assertThat(member(bob).get("online").asBoolean()).isTrue();

    talkInTheRoom(adaSocket, bobSocket);
    var direct = talkDirectly(adaSocket, bobSocket);
    bobSocket.close();
    var lastSeen = adaSocket.await("presence", bobIs(false)).get("last_seen");
    var before = List.of(ada.history(room), bob.history(direct), ada.fetch("/sync"));

    assertThat(server.stop().err()).isEmpty();
    assertThat(adaSocket.awaitClose()).isEqualTo(1001);
    server.start();

    assertThat(List.of(ada.history(room), bob.history(direct), ada.fetch("/sync")))
        .isEqualTo(before);
    assertThat(bob.history(room))
        .map(ServerContract::content)
        .containsExactly("one", "two", "🙂 三");
    assertThat(unread(ada, room)).isEqualTo(1);
    assertThat(unread(bob, room)).isEqualTo(1);
    assertThat(unread(bob, direct)).isEqualTo(1);
    assertThat(member(bob).get("last_seen").textValue())
        .isNotNull()
        .isEqualTo(lastSeen.textValue());
    assertThat(member(ada).get("last_seen").textValue()).isNotNull();
    assertThat(say(ada.api().connect(), "four").get("seq").asInt()).isEqualTo(4);
  }

  @Test
  void afterAKillNobodyIsOnlineButTokensAndAcknowledgedMessagesRemain() {
    var send = Map.of("type", "send", "conversation_id", room, "content", "hi", "client_id", "c1");
    var ack = ada.api().connect().call(send);
    assertThat(member(ada).get("online").asBoolean()).isTrue();

    server.kill();
    server.start();

    assertThat(bob.fetch("/rooms/" + room + "/members").findValuesAsText("online"))
        .containsExactly("false", "false");
    assertThat(ada.fetch("/me").get("id").asText()).isEqualTo(ada.id());
    visitor.post("/auth/refresh", Map.of("refresh_token", ada.refreshToken())).expect(200);
    assertThat(ada.api().connect().call(send).get("id")).isEqualTo(ack.get("id"));
    assertThat(bob.history(room)).map(ServerContract::id).containsExactly(id(ack));
  }

  @Test
  void sigtermAmidPipelinedSendsKeepsAllThatWasAcknowledgedAndClosesSocketsWith1001() {
    var sender = ada.api().connect();
    var reader = bob.api().connect();
    var pouring = CompletableFuture.supplyAsync(() -> pour(sender));
    sender.await("ack", ack -> ack.get("seq").asInt() >= IN_FLIGHT * 2);

    var exit = server.stop();

    assertThat(List.of(sender.awaitClose(), reader.awaitClose())).containsOnly(1001);
    assertThat(pouring.join()).as("sends until the stop").isLessThan(MOST_SENDS);
    assertThat(exit.err()).isEmpty();
    server.start();
    var stored = bob.history(room);
    var ids = stored.stream().map(ServerContract::id).toList();
    // Acks, unlike events, may overtake each other.
    assertThat(sender.received("ack"))
        .map(ServerContract::id)
        .containsExactlyInAnyOrderElementsOf(ids);
    assertThat(reader.received("message.created")).map(ServerContract::id).isEqualTo(ids);
    assertThat(stored)
        .map(ServerContract::content)
        .isEqualTo(IntStream.range(0, ids.size()).mapToObj(n -> "message " + n).toList());
  }

  @Test
  @Order(Integer.MAX_VALUE) // It spoils the database.
  void dataFromANewerReleaseStopsTheStart() throws SQLException {
    server.stop();
    try (var connection = connectToDatabase();
        var statement = connection.createStatement()) {
      statement.execute(
          "INSERT INTO parlor_migrations VALUES (999, 'future', '', CURRENT_TIMESTAMP)");
    }

    StartUpIT.assertRefused(server.run(), 1, "newer");
  }

  private void talkInTheRoom(ChatSocket adaSocket, ChatSocket bobSocket) {
    say(adaSocket, "one");
    say(adaSocket, "two");
    say(bobSocket, "🙂 三");
    bobSocket.await("message.created", message -> content(message).equals("two"));
    adaSocket.await("message.created", message -> content(message).equals("🙂 三"));
    assertThat(unread(bob, room)).isEqualTo(2);

    bobSocket.call(Map.of("type", "read", "conversation_id", room, "seq", 1));

    var receipt = adaSocket.await("receipt", marker(room, "read_seq", 1));
    assertThat(receipt.get("user_id").asText()).isEqualTo(bob.id());
    assertThat(unread(bob, room)).isEqualTo(1);
  }

  private String talkDirectly(ChatSocket adaSocket, ChatSocket bobSocket) {
    adaSocket.call(Map.of("type", "send", "to", bob.id(), "content", "psst"));
    var ack = adaSocket.call(Map.of("type", "send", "to", bob.id(), "content", "lunch?"));
    var direct = ack.get("conversation_id").asText();
    bobSocket.await("message.created", message -> content(message).equals("lunch?"));
    adaSocket.await("receipt", marker(direct, "delivered_seq", 2));
    assertThat(unread(bob, direct)).isEqualTo(2);

    bobSocket.call(Map.of("type", "read", "conversation_id", direct, "seq", 1));

    adaSocket.await("receipt", marker(direct, "read_seq", 1));
    assertThat(ada.history(direct))
        .allMatch(message -> message.get("delivered_at").isTextual())
        .map(message -> message.get("read_at").isTextual())
        .containsExactly(true, false);
    return direct;
  }

  /** Keeps a window of sends in flight until the socket closes, and says how many it wrote. */
  private int pour(ChatSocket socket) {
    int sent = 0;
    while (sent < MOST_SENDS && socket.awaitReplies(sent - IN_FLIGHT)) {
      var frame =
          Map.of(
              "type",
              "send",
              "ref",
              "r" + sent,
              "conversation_id",
              room,
              "content",
              "message " + sent);
      if (!socket.send(frame)) break;
      sent++;
    }
    return sent;
  }

  private JsonNode say(ChatSocket socket, String content) {
    return socket.call(Map.of("type", "send", "conversation_id", room, "content", content));
  }

  private JsonNode member(Person person) {
    return ada.fetch("/rooms/" + room + "/members")
        .valueStream()
        .filter(member -> member.get("user_id").asText().equals(person.id()))
        .findFirst()
        .orElseThrow();
  }

  private Predicate<JsonNode> bobIs(boolean online) {
    return presence ->
        presence.get("user_id").asText().equals(bob.id())
            && presence.get("online").asBoolean() == online;
  }

  private static Predicate<JsonNode> marker(String conversation, String name, int seq) {
    return receipt ->
        receipt.get("conversation_id").asText().equals(conversation)
            && receipt.get(name).asInt() == seq;
  }

  private static int unread(Person person, String conversation) {
    return person.fetch("/conversations/" + conversation).get("unread_count").asInt();
  }

  private static String content(JsonNode message) {
    return message.get("content").asText();
  }

  private static String id(JsonNode message) {
    return message.get("id").asText();
  }
}
