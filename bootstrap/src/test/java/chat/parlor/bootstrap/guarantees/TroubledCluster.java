package chat.parlor.bootstrap.guarantees;

import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static chat.parlor.bootstrap.guarantees.Cluster.PROMISED;
import static chat.parlor.bootstrap.guarantees.Cluster.edit;
import static chat.parlor.bootstrap.guarantees.Cluster.isOnline;
import static chat.parlor.bootstrap.guarantees.Cluster.say;
import static chat.parlor.bootstrap.guarantees.Viewer.assertAllEndWithOneHistory;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Redis;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A packet is lost, Redis dies, or a node does. */
abstract class TroubledCluster {
  private final Cluster cluster;
  private final Redis redis;
  private final Sieve sieve;
  private final Person ada;
  private final Person bob;
  private final String room;
  private final Viewer here;
  private final Viewer there;

  TroubledCluster(Cluster cluster, Redis redis, Sieve sieve) {
    this.cluster = cluster;
    this.redis = redis;
    this.sieve = sieve;
    cluster.awaitRedis("up");
    ada = cluster.personAt(cluster.east);
    bob = cluster.personAt(cluster.west);
    room = cluster.roomOf(ada, bob);
    here = new Viewer(ada, cluster.east);
    there = new Viewer(bob, cluster.west);
    sieve.awaitListeningFor(room);
  }

  @AfterEach
  void clearUp() {
    here.close();
    there.close();
    redis.start();
  }

  @Test
  void aMessageThatIsLostOnTheBusArrivesBeforeTheNext() {
    say(ada, room, "first");
    sieve.lose("the lost one");
    say(ada, room, "the lost one");
    within(PATIENCE).until(sieve::hasLostIt);

    say(ada, room, "last");

    within(PROMISED).until(() -> there.contents("message.created").contains("last"));
    assertThat(there.contents("message.created")).containsExactly("first", "the lost one", "last");
    assertAllEndWithOneHistory(ada, room, here, there);
  }

  @Test
  void theLastMessageArrivesThoughNoLaterOneRevealsItsLoss() {
    sieve.lose("the last one");

    say(ada, room, "the last one");

    within(PROMISED).until(() -> there.contents("message.created").contains("the last one"));
    within(PATIENCE).until(sieve::hasLostIt);
    assertAllEndWithOneHistory(ada, room, here, there);
  }

  @Test
  void aLastEditThatIsLostIsNotMissed() {
    var message = say(ada, room, "a draft");
    assertAllEndWithOneHistory(ada, room, here, there);
    sieve.lose("the lost edit");

    edit(ada, message, "the lost edit");

    there.assertHearsOrIsClosed("message.edited", "the lost edit");
    assertThat(sieve.hasLostIt()).isTrue();
    assertAllEndWithOneHistory(ada, room, here, there);
    assertThat(List.of(here, there)).allMatch(Viewer::wasNeverClosed);
  }

  @Test
  void whileRedisIsDeadAllIsStoredAndHeardAndASignOutStillClosesItsSocket() {
    var carol = cluster.personAt(cluster.west);
    var doomed = carol.api().connect();
    var chatters = List.of(new Chatter(ada, room), new Chatter(bob, room));
    chatters.forEach(chatter -> chatter.awaitMore(20));

    redis.kill();

    Cluster.signOut(carol.at(cluster.east));
    within(PROMISED).until(() -> !doomed.isOpen());
    assertThat(doomed.awaitClose()).isEqualTo(4401);
    cluster.awaitRedis("down");
    say(ada, room, "with no Redis");
    there.assertHearsOrIsClosed("message.created", "with no Redis");
    String joined = cluster.roomOf(ada, bob.at(cluster.east));
    say(ada, joined, "just joined");
    there.assertHearsOrIsClosed("message.created", "just joined");
    chatters.forEach(chatter -> chatter.awaitMore(20));

    redis.start();

    cluster.awaitRedis("up");
    chatters.forEach(chatter -> chatter.awaitMore(20));
    chatters.forEach(Chatter::finish);
    assertAllEndWithOneHistory(ada, room, here, there);
    there.socket().call(Map.of("type", "typing", "conversation_id", room));
    here.socket().await("typing");
  }

  @Test
  void afterAnOutageThatIsLoggedOncePresenceIsPutRight() {
    var leaver = cluster.personAt(cluster.west);
    var comer = cluster.personAt(cluster.west);
    List.of(leaver, comer).forEach(person -> person.join(room));
    var leaving = leaver.api().connect();
    here.socket().await("presence", each -> Cluster.tells(each, leaver, true));
    var logged = cluster.nodes().stream().map(node -> node.err().length()).toList();

    redis.kill();
    cluster.awaitRedis("down");
    leaving.close();
    try (var coming = comer.api().connect()) {
      within(PATIENCE).until(() -> !isOnline(bob, leaver));
      // One node has Redis back well before the other.
      sieve.refuse(5);
      redis.start();
      cluster.awaitRedis("up");

      here.socket().await("presence", each -> Cluster.tells(each, leaver, false));
      here.socket().await("presence", each -> Cluster.tells(each, comer, true));
      assertThat(List.of(bob, comer)).allMatch(person -> isOnline(ada, person));
      assertThat(isOnline(ada, leaver)).isFalse();
      assertThat(coming.isOpen()).isTrue();
    }
    for (int i = 0; i < 2; i++) {
      assertThat(cluster.nodes().get(i).err().substring(logged.get(i)).lines())
          .satisfiesExactly(
              start -> assertThat(start).contains("is unavailable"),
              end -> assertThat(end).contains("is available again"));
    }
  }

  @Test
  void aNodeThatIsKilledUnderLoadLosesNothingAndItsUsersGoOffline() {
    var carol = cluster.personAt(cluster.west);
    carol.join(room);
    var stranded = carol.api().connect();
    here.socket().await("presence", each -> Cluster.tells(each, carol, true));
    var chatters = Stream.of(ada, bob, carol).map(person -> new Chatter(person, room)).toList();
    chatters.forEach(chatter -> chatter.fallBackOn(cluster.east));
    chatters.forEach(chatter -> chatter.awaitMore(30));

    cluster.west.kill();

    long killedAt = System.nanoTime();
    try {
      stranded.awaitClose();
      there.moveTo(cluster.east);
      chatters.forEach(chatter -> chatter.awaitMore(30));
      chatters.forEach(Chatter::finish);
    } finally {
      cluster.west.start();
    }
    within(Duration.ofSeconds(60).minusNanos(System.nanoTime() - killedAt))
        .untilAsserted(
            () -> {
              assertThat(here.socket().received("presence"))
                  .anyMatch(each -> Cluster.tells(each, carol, false));
              assertThat(List.of(ada, bob)).noneMatch(asker -> isOnline(asker, carol));
            });
    assertThat(here.socket().received("presence")).noneMatch(e -> Cluster.tells(e, bob, false));
    try (var returned = new Viewer(carol, cluster.west)) {
      say(ada, room, "all are back");
      assertAllEndWithOneHistory(bob, room, here, there, returned);
    }
    assertThat(here.wasNeverClosed()).isTrue();
  }
}
