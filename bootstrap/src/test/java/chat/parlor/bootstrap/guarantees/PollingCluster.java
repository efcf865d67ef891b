package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static chat.parlor.bootstrap.guarantees.Cluster.PROMISED;
import static chat.parlor.bootstrap.guarantees.Cluster.edit;
import static chat.parlor.bootstrap.guarantees.Cluster.say;
import static chat.parlor.bootstrap.guarantees.Viewer.assertAllEndWithOneHistory;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Person;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** No Redis is set, so the nodes have only the database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PollingCluster {
  private Cluster cluster;
  private Person ada;
  private Person bob;
  private String room;

  abstract Cluster newCluster() throws SQLException;

  @BeforeAll
  void startNodes() throws SQLException {
    cluster = newCluster();
    cluster.startTogether();
    cluster.awaitRedis("off");
  }

  @AfterAll
  void stopNodes() {
    if (cluster != null) cluster.close();
  }

  @BeforeEach
  void meet() {
    ada = cluster.personAt(cluster.east);
    bob = cluster.personAt(cluster.west);
    room = cluster.roomOf(ada, bob);
  }

  @Test
  void sendersOnBothNodesEndWithOneHistoryAndEachNodeWarnsOnce() {
    try (var here = new Viewer(ada, cluster.east);
        var there = new Viewer(bob, cluster.west)) {
      var chatters = List.of(new Chatter(ada, room), new Chatter(bob, room));
      chatters.forEach(chatter -> chatter.awaitMore(60));
      chatters.forEach(Chatter::finish);

      var last = say(ada, room, "the last");
      there.assertHearsOrIsClosed("message.created", "the last");
      edit(ada, last, "the last, edited");
      there.assertHearsOrIsClosed("message.edited", "the last, edited");

      assertAllEndWithOneHistory(ada, room, here, there);
    }
    for (var node : cluster.nodes()) {
      within(PATIENCE).until(() -> node.err().endsWith("\n"));
      assertThat(node.err().lines()).singleElement().asString().contains("Redis", "not shared");
    }
  }

  @Test
  void aConversationThatWasJustJoinedOnTheOtherNodeIsHeard() {
    try (var there = new Viewer(bob, cluster.west)) {
      String joined = cluster.roomOf(ada, bob.at(cluster.east));
      say(ada, joined, "just joined");
      there.assertHearsOrIsClosed("message.created", "just joined");

      try (var sender = ada.api().connect()) {
        sender.call(Map.of("type", "send", "to", bob.id(), "content", "a first direct message"));
      }
      there.assertHearsOrIsClosed("message.created", "a first direct message");

      assertAllEndWithOneHistory(ada, joined, there);
    }
  }

  @Test
  void aRemovalAndASignOutReachTheOtherNode() {
    try (var there = new Viewer(bob, cluster.west)) {
      ada.api().post("/rooms/" + room + "/members/" + bob.id() + "/remove", Map.of()).expect(204);
      say(ada, room, "after the removal");
      var socket = there.socket();
      within(PROMISED).until(() -> !socket.isOpen() || !socket.received("member.left").isEmpty());
      there.awaitCurrent(ada);

      Cluster.signOut(bob.at(cluster.east));

      within(PROMISED).until(() -> !there.socket().isOpen());
      assertThat(there.socket().awaitClose()).isEqualTo(4401);
      assertThat(socket.received("message.created")).isEmpty();
    }
  }
}
