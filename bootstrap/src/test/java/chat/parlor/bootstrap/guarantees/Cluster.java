package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** Two processes of the real jar on one database. */
final class Cluster implements AutoCloseable {
  /** Within this time of a change, a socket on another node has its event or is closed. */
  static final Duration PROMISED = Duration.ofSeconds(5);

  final ServerProcess east;
  final ServerProcess west;
  private final Api visitor;
  private final AtomicInteger people = new AtomicInteger();

  Cluster(Path folder, Map<String, String> settings) {
    east = new ServerProcess(folder).with(settings);
    west = new ServerProcess(folder).with(settings);
    visitor = new Api(east);
  }

  static JsonNode say(Person person, String room, String text) {
    return person.api().post("/rooms/" + room + "/messages", Map.of("content", text)).expect(201);
  }

  static void edit(Person person, JsonNode message, String text) {
    String path = "/messages/" + message.get("id").asText();
    person.api().call("PATCH", path, Map.of("content", text)).expect(200);
  }

  /** Whether the node that {@code asker} uses says so. */
  static boolean isOnline(Person asker, Person person) {
    return asker.fetch("/presence?user_ids=" + person.id()).get(0).get("online").asBoolean();
  }

  /** Whether a presence event says this of the person. */
  static boolean tells(JsonNode presence, Person person, boolean online) {
    return presence.get("user_id").asText().equals(person.id())
        && presence.get("online").asBoolean() == online;
  }

  static void signOut(Person person) {
    person.api().post("/auth/logout", Map.of("refresh_token", person.refreshToken())).expect(204);
  }

  void startTogether() {
    CompletableFuture.allOf(Site.inBackground(east::start), Site.inBackground(west::start)).join();
  }

  List<ServerProcess> nodes() {
    return List.of(east, west);
  }

  Api visitorAt(ServerProcess node) {
    return visitor.via(() -> node);
  }

  /** A new user, whose client goes to this node. */
  Person personAt(ServerProcess node) {
    return visitorAt(node).signUp("person" + people.incrementAndGet());
  }

  /** A room of these people, which the first one owns. */
  String roomOf(Person... members) {
    String room = members[0].createRoom("general");
    for (var member : members) member.join(room);
    return room;
  }

  /** Waits until both nodes are ready, and say this of Redis. */
  void awaitRedis(String state) {
    for (var node : nodes()) {
      within(PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(visitorAt(node).get("/ready").expect(200).get("redis").asText())
                      .isEqualTo(state));
    }
  }

  @Override
  public void close() {
    nodes().forEach(ServerProcess::close);
  }
}
