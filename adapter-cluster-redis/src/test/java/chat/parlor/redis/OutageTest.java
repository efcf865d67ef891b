package chat.parlor.redis;

import static chat.parlor.redis.Links.newUsers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.cluster.BackplaneException;
import chat.parlor.application.limit.Limit;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutageTest {
  private final Links links = new Links();
  private TestRedis redis;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    redis = new TestRedis(folder);
  }

  @AfterEach
  void close() {
    links.close();
    redis.close();
  }

  @Test
  void aLinkStartsWithoutRedisAndDoesWhatItWasToldOnceItIsThere() {
    var ada = newUsers(1);
    var early = links.open(redis.url());

    assertThat(early.link().isUp()).isFalse();
    assertEveryQuestionFails(early.link(), ada);
    assertThatThrownBy(() -> early.listen("news")).hasCauseInstanceOf(BackplaneException.class);
    early.publish("news", "stale");
    redis.start();
    early.awaitUp();

    var late = links.open(redis.url()).awaitUp();
    late.publish("news", "fresh");
    early.awaitPacket("fresh");
    assertThat(early.heard()).containsExactly("fresh");
    assertThat(late.link().presence().allElsewhere()).isEqualTo(ada);
    assertOneOutageWasLogged("Connection refused");
  }

  @Test
  void aRedisThatIsKilledAndStartedGetsItsSubscriptionsAndItsPresenceBack() {
    var stayers = newUsers(1_200);
    var leavers = newUsers(2);
    var node = links.open(redis.start().url()).awaitUp();
    node.listen("news", "gossip");
    node.link().presence().mark(leavers, Set.of());

    redis.kill();
    node.awaitDown();
    node.link().bus().ignore(List.of("gossip"));
    assertThatThrownBy(() -> node.link().presence().mark(stayers, leavers))
        .isInstanceOf(BackplaneException.class);
    redis.start();
    node.awaitUp();

    var other = links.open(redis.url()).awaitUp();
    other.publish("gossip", "ignored");
    other.publish("news", "fresh");
    node.awaitPacket("fresh");
    assertThat(node.heard()).containsExactly("fresh");
    assertThat(other.link().presence().allElsewhere()).isEqualTo(stayers);
    assertOneOutageWasLogged("unavailable");
  }

  @Test
  void silenceIsNoticedAndWhatPiledUpIsBoundedAndNeverSentLater() throws IOException {
    try (var cable = new Cable(redis.start().port)) {
      var node = links.open(cable.url()).awaitUp();
      var other = links.open(redis.url()).awaitUp();
      var leavers = newUsers(2);
      var comers = newUsers(3);
      other.listen("news");
      node.link().presence().mark(leavers, Set.of());

      cable.cut();
      var megabyte = new byte[1 << 20];
      for (int i = 0; i < 100; i++) node.link().bus().publish(List.of("news"), megabyte);
      assertThatThrownBy(() -> node.link().presence().mark(comers, leavers))
          .isInstanceOf(BackplaneException.class);
      node.awaitDown();
      assertThat(cable.bytesSent()).isBetween(1L << 20, (long) RedisBus.MAX_UNSENT_BYTES);
      cable.mend();
      node.awaitUp();

      String large = "fresh".repeat(1 << 20);
      node.publish("news", large);
      other.awaitPacket(large);
      assertThat(other.heard().size()).isOne();
      assertThat(other.link().presence().allElsewhere()).isEqualTo(comers);
      assertOneOutageWasLogged("no answer");
    }
  }

  @Test
  void silenceOfTheSubscriberAloneIsNoticed() throws IOException {
    try (var cable = new Cable(redis.start().port)) {
      var node = links.open(cable.url()).awaitUp();
      node.listen("news");

      cable.cut(1);
      assertThatThrownBy(() -> node.listen("more")).hasCauseInstanceOf(BackplaneException.class);
      Waits.until(() -> cable.connectionsMade() == 4);
      node.awaitUp();

      node.publish("news", "first");
      node.publish("more", "second");
      node.awaitPacket("second");
      assertThat(node.heard()).containsExactly("first", "second");
      assertOneOutageWasLogged("no answer");
    }
  }

  @Test
  void aSilentNodesUsersAreAbandonedAndComeBackWithIt() throws IOException {
    try (var cable = new Cable(redis.start().port)) {
      var users = newUsers(1_200);
      var node = links.open(cable.url()).awaitUp();
      var board = links.open(redis.url()).awaitUp().link().presence();
      node.link().presence().mark(users, Set.of());
      assertThat(board.allElsewhere()).isEqualTo(users);

      cable.cut();
      var taken = new HashSet<UserId>();
      Waits.until(() -> taken.addAll(board.takeAbandoned()) && taken.equals(users));
      assertThat(board.elsewhere(users)).isEmpty();
      assertThat(board.takeAbandoned()).isEmpty();

      cable.mend();
      Waits.until(() -> board.allElsewhere().equals(users));
    }
  }

  @Test
  void aNodeThatHasJustConnectedTakesNobodyForAbandoned() {
    var slow = new Pace(Links.QUICK.beat(), Links.QUICK.silence(), Duration.ofHours(1));
    var users = newUsers(2);
    var leaver = links.open(redis.start().url()).awaitUp().link();
    var settled = links.open(redis.url()).awaitUp().link();
    leaver.presence().mark(users, Set.of());
    leaver.close();

    assertThat(links.open(redis.url(), slow).awaitUp().link().presence().takeAbandoned()).isEmpty();

    Waits.until(() -> settled.presence().takeAbandoned().equals(users));
  }

  @Test
  void dataThatIsLostUnderALiveConnectionIsPutBack() {
    var users = newUsers(1_200);
    var node = links.open(redis.start().url()).awaitUp();
    var board = links.open(redis.url()).awaitUp().link().presence();
    node.link().presence().mark(users, Set.of());

    redis.inspect(RedisCommands::scriptFlush);
    redis.inspect(RedisCommands::flushall);

    Waits.until(() -> board.allElsewhere().equals(users));
    assertThat(links.log).isEmpty();
  }

  private void assertOneOutageWasLogged(String reason) {
    assertThat(links.log)
        .satisfiesExactly(
            start -> assertThat(start).contains("Redis at 127.0.0.1:", reason),
            end -> assertThat(end).endsWith("is available again."));
  }

  private static void assertEveryQuestionFails(Backplane.Link link, Set<UserId> users) {
    var rate = Limit.LOGIN.defaultRate();
    assertThat(
            List.<ThrowingCallable>of(
                () -> link.presence().mark(users, Set.of()),
                () -> link.presence().elsewhere(users),
                () -> link.presence().allElsewhere(),
                () -> link.presence().takeAbandoned(),
                () -> link.rateLimiter().take(Limit.LOGIN, "ada", rate, 1),
                () -> link.attemptCounter().fullUntil("ada", 1, Instant.EPOCH),
                () -> link.attemptCounter().add("ada", 1, Duration.ofHours(1), Instant.EPOCH),
                () -> link.attemptCounter().clear("ada")))
        .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(BackplaneException.class));
  }
}
