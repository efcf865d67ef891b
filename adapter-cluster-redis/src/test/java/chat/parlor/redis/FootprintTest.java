package chat.parlor.redis;

import static chat.parlor.redis.Links.newUsers;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a link asks of Redis, of the network and of the JVM. */
class FootprintTest {
  private final Links links = new Links();
  private TestRedis redis;

  @BeforeEach
  void start(@TempDir Path folder) {
    redis = new TestRedis(folder).start();
  }

  @AfterEach
  void close() {
    links.close();
    redis.close();
  }

  @Test
  void everyKeyIsTheSitesAndExpires() {
    var link = links.open(redis.url(), Pace.USUAL).awaitUp().link();

    link.presence().mark(newUsers(1), Set.of());
    link.rateLimiter().take(Limit.LOGIN, "ada", new Rate(1, Duration.ofHours(1)), 1);
    link.attemptCounter().add("ada", 5, Duration.ofMinutes(15), Instant.EPOCH);

    assertThat(redis.<List<String>>inspect(commands -> commands.keys("*")))
        .hasSize(4)
        .allSatisfy(
            key -> {
              assertThat(key).startsWith("parlor:site:");
              assertThat(redis.<Long>inspect(commands -> commands.ttl(key))).isBetween(60L, 3_601L);
            });
  }

  @Test
  void aPacketForManyChannelsTravelsToRedisOnce() throws IOException {
    try (var cable = new Cable(redis.port)) {
      var node = links.open(cable.url(), Pace.USUAL).awaitUp();
      var channels = IntStream.range(0, 100).mapToObj(i -> "user " + i).toList();
      node.listen("user 99");

      node.link().bus().publish(channels, new byte[100_000]);

      Waits.until(() -> node.heard().size() == 1);
      assertThat(cable.bytesSent()).isBetween(100_000L, 199_999L);
    }
  }

  @Test
  void subscribingAmidAFloodLosesNoPacket() {
    var sender = links.open(redis.url(), Pace.USUAL).awaitUp();
    var listener = links.open(redis.url(), Pace.USUAL).awaitUp();
    var packets = IntStream.range(0, 5_000).mapToObj(i -> i + "x".repeat(i % 1_500)).toList();
    listener.listen("news");

    for (int i = 0; i < packets.size(); i++) {
      sender.publish("news", packets.get(i));
      if (i % 10 == 0) listener.link().bus().listen(List.of("a" + i, "b" + i));
      if (i % 30 == 0) listener.link().bus().ignore(List.of("a" + i, "b" + i));
    }

    Waits.until(() -> listener.heard().size() == packets.size());
    assertThat(List.copyOf(listener.heard()).equals(packets)).isTrue();
    assertThat(links.log).isEmpty();
  }

  @Test
  void aHundredThousandUsersAreServedInShortScripts() {
    var users = newUsers(100_000);
    var node = links.open(redis.url(), Pace.USUAL).awaitUp().link();
    var board = links.open(redis.url()).awaitUp().link().presence();

    node.presence().mark(users, Set.of());
    assertThat(board.elsewhere(users).size()).isEqualTo(users.size());
    assertThat(board.allElsewhere().equals(users)).isTrue();
    node.close();
    var taken = new HashSet<UserId>();
    Waits.until(() -> taken.addAll(board.takeAbandoned()) && taken.equals(users));

    String counts = redis.inspect(commands -> commands.info("commandstats"));
    assertThat(List.of("sadd", "sscan", "spop"))
        .allSatisfy(command -> assertThat(calls(counts, command)).isGreaterThan(100));
  }

  @Test
  void closingLeavesNoThreadAndNoConnection() {
    var before = Thread.getAllStackTraces().keySet();
    var up = links.open(redis.url()).awaitUp();
    links.open("redis://127.0.0.1:" + TestRedis.freePort());
    up.listen("news");

    links.closeAndWait();

    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().matches("parlor.*|lettuce.*|global.*|parallel.*"))
        .isSubsetOf(before);
    assertThat(redis.<String>inspect(commands -> commands.clientList()).lines()).hasSize(1);
  }

  private static int calls(String counts, String command) {
    var found = Pattern.compile("cmdstat_" + command + ":calls=(\\d+)").matcher(counts);
    return found.find() ? Integer.parseInt(found.group(1)) : 0;
  }
}
