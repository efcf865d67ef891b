package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static chat.parlor.bootstrap.guarantees.Cluster.PROMISED;
import static chat.parlor.bootstrap.guarantees.Cluster.isOnline;
import static chat.parlor.bootstrap.guarantees.Cluster.say;
import static chat.parlor.bootstrap.guarantees.Viewer.assertAllEndWithOneHistory;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Redis is up and nothing fails, so all is shared and no socket is closed. */
abstract class CalmCluster {
  static final int RESETS = 4;

  private final Cluster cluster;
  private final Sieve sieve;
  private final ServerProcess east;
  private final ServerProcess west;
  private final Person ada;
  private final Person bob;
  private final String room;

  CalmCluster(Cluster cluster, Sieve sieve) {
    this.cluster = cluster;
    this.sieve = sieve;
    east = cluster.east;
    west = cluster.west;
    ada = cluster.personAt(east);
    bob = cluster.personAt(west);
    room = cluster.roomOf(ada, bob);
  }

  @Test
  void sendersOnBothNodesMakeOneOrder() {
    try (var here = new Viewer(ada, east);
        var there = new Viewer(bob, west)) {
      var viewers = List.of(here, there);
      for (int i = 0; i < 300; i++) {
        var frame = Map.of("type", "send", "ref", i, "conversation_id", room, "content", "n" + i);
        viewers.forEach(viewer -> viewer.socket().send(frame));
      }

      within(PATIENCE)
          .until(() -> viewers.stream().allMatch(v -> v.contents("message.created").size() == 600));

      var history = ada.history(room);
      for (var viewer : viewers) {
        assertThat(viewer.socket().received("ack")).hasSize(300);
        assertThat(viewer.socket().received("message.created")).isEqualTo(history);
        assertThat(viewer.wasNeverClosed()).isTrue();
      }
      assertAllEndWithOneHistory(bob, room, here, there);
    }
  }

  @Test
  void everyKindOfChangeOnEitherNodeReachesTheClientsOfBoth() {
    var readers = List.of(cluster.personAt(west), cluster.personAt(east));
    var rooms = List.of(room, cluster.roomOf(ada, bob));
    for (String each : rooms) {
      readers.forEach(reader -> reader.join(each));
      String member = "/rooms/" + each + "/members/" + bob.id();
      ada.api().call("PATCH", member, Map.of("role", "admin")).expect(200);
    }
    try (var here = new Viewer(readers.get(0), east);
        var there = new Viewer(readers.get(1), west)) {
      CompletableFuture.allOf(
              Site.inBackground(() -> new Bustle(rooms, readers, 1).write(ada)),
              Site.inBackground(() -> new Bustle(rooms, readers, 2).write(bob)),
              Site.inBackground(() -> new Bustle(rooms, readers, 3).reshuffle(ada.at(west))),
              Site.inBackground(() -> new Bustle(rooms, readers, 4).arrange()))
          .join();

      for (var viewer : List.of(here, there)) {
        viewer.awaitCurrent(ada);
        assertThat(viewer.wasNeverClosed()).isTrue();
      }
    }
  }

  @Test
  void nothingFollowsARemovalThatWasMadeOnTheOtherNode() {
    var carol = cluster.personAt(west);
    carol.join(room);
    String lobby = cluster.roomOf(ada, bob);
    try (var removed = new Viewer(bob, west);
        var staying = new Viewer(carol, west)) {
      var chatters = List.of(new Chatter(ada, room), new Chatter(carol, room));
      chatters.forEach(chatter -> chatter.awaitMore(20));

      ada.api().post("/rooms/" + room + "/members/" + bob.id() + "/remove", Map.of()).expect(204);

      assertThat(bob.api().get("/conversations/" + room + "/messages").status()).isEqualTo(403);
      chatters.forEach(chatter -> chatter.awaitMore(20));
      chatters.forEach(Chatter::finish);
      assertAllEndWithOneHistory(ada, room, staying);
      say(ada, lobby, "the end");
      assertAllEndWithOneHistory(ada, lobby, removed);
      long left = removed.socket().await("member.left").get("rev").asLong();
      assertThat(removed.socket().received("message.created"))
          .filteredOn(message -> message.get("conversation_id").asText().equals(room))
          .isEqualTo(ada.history(room).stream().filter(m -> m.get("rev").asLong() < left).toList());
      assertThat(List.of(removed, staying)).allMatch(Viewer::wasNeverClosed);
    }
  }

  @Test
  void typingAndReceiptsCrossToTheOtherNode() {
    try (var here = new Viewer(ada, east);
        var there = new Viewer(bob, west)) {
      sieve.awaitListeningFor(room);
      say(ada, room, "Hello");
      assertAllEndWithOneHistory(ada, room, here, there);

      there.socket().call(Map.of("type", "typing", "conversation_id", room));
      there.socket().call(Map.of("type", "read", "conversation_id", room, "seq", 1));

      assertThat(here.socket().await("typing").get("user_id").asText()).isEqualTo(bob.id());
      var receipt = here.socket().await("receipt");
      assertThat(receipt.get("user_id").asText()).isEqualTo(bob.id());
      assertThat(receipt.get("read_seq").asInt()).isOne();
    }
  }

  @Test
  void aUserIsOnlineUntilTheirLastSocketOnAnyNodeCloses() {
    var carol = cluster.personAt(east);
    carol.join(room);
    try (var watcher = ada.api().connect()) {
      sieve.awaitListeningFor(room);
      var first = bob.api().connect();
      watcher.await("presence", each -> Cluster.tells(each, bob, true));
      assertThat(isOnline(ada, bob)).isTrue();
      var second = bob.at(east).api().connect();
      within(PATIENCE).until(() -> isOnline(ada.at(west), bob));

      second.close();
      carol.api().connect().close();
      watcher.await("presence", each -> Cluster.tells(each, carol, false));
      assertThat(isOnline(ada, bob)).isTrue();
      assertThat(watcher.received("presence")).noneMatch(each -> Cluster.tells(each, bob, false));

      first.close();
      var gone = watcher.await("presence", each -> Cluster.tells(each, bob, false));
      assertThat(gone.get("last_seen").isTextual()).isTrue();
      assertThat(List.of(ada, ada.at(west))).noneMatch(asker -> isOnline(asker, bob));
    }
  }

  @Test
  void aSignOutClosesTheSocketOnTheOtherNode() {
    try (var socket = bob.api().connect()) {
      Cluster.signOut(bob.at(east));

      assertThat(bob.api().get("/me").status()).isEqualTo(401);
      within(PROMISED).until(() -> !socket.isOpen());
      assertThat(socket.awaitClose()).isEqualTo(4401);
    }
  }

  @Test
  void wrongPasswordsOnBothNodesAddUpToOneLock() {
    var guess = Map.of("email", bob.fetch("/me").get("email").asText(), "password", "a guess");

    var statuses =
        IntStream.range(0, 12)
            .mapToObj(i -> cluster.visitorAt(cluster.nodes().get(i % 2)).post("/auth/login", guess))
            .map(reply -> reply.status())
            .toList();

    assertThat(statuses.subList(0, 10)).containsOnly(401);
    assertThat(statuses.subList(10, 12)).containsOnly(429);
  }

  @Test
  void requestsToBothNodesComeOutOfOneBucket() {
    var form = Map.of("email", "nobody@example.com");

    var statuses =
        IntStream.range(0, RESETS + 2)
            .mapToObj(i -> cluster.visitorAt(cluster.nodes().get(i % 2)))
            .map(visitor -> visitor.post("/auth/forgot-password", form).status())
            .toList();

    assertThat(statuses.subList(0, RESETS)).containsOnly(204);
    assertThat(statuses.subList(RESETS, RESETS + 2)).containsOnly(429);
  }

  @Test
  void aNodeIsSentOnlyWhatItsOwnSubscribersNeed() {
    String apart = cluster.roomOf(bob);
    try (var here = new Viewer(ada, east);
        var there = new Viewer(bob, west)) {
      sieve.awaitListeningFor(room);

      say(bob, apart, "for the west alone");
      say(bob, room, "for both nodes");

      within(PATIENCE).until(() -> sieve.hasPassedToTheNode("for both nodes"));
      assertThat(sieve.hasPassedToTheNode("for the west alone")).isFalse();
      assertAllEndWithOneHistory(bob, room, here, there);
    }
  }
}
