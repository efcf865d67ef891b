package chat.parlor.testkit.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Scratch;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * What a {@link Backplane} must do while it is up, as JUnit tests. Extend it to hold an adapter to
 * them. With nothing amiss, they expect a node's packets to arrive, and in order.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BackplaneContract {
  private static final Duration LOCK = Duration.ofMinutes(15);
  private static final Instant NOW = Instant.parse("2001-02-03T04:05:06.123456789Z");

  private final Scratch scratch = new Scratch();
  private final Workspace workspace = new Workspace(scratch);
  private final String site = unique();
  private final List<Node> nodes = new ArrayList<>();
  private @Nullable Backplane shared;

  /** For subclasses. */
  protected BackplaneContract() {}

  /** The adapter. It is asked for once. */
  protected abstract Backplane newBackplane(Workspace workspace);

  @AfterAll
  final void closeAll() {
    try {
      if (nodes.isEmpty()) return;
      Race.run(nodes.size(), i -> nodes.get(i).close());
    } finally {
      scratch.clear();
    }
  }

  @Test
  void aPacketOfAnyBytesReachesThoseWhoListenOnOneOfItsChannelsAndNobodyElse() {
    var channels = Stream.generate(BackplaneContract::unique).limit(1_200).toList();
    String bytes =
        IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
    String packet = bytes.repeat(1_000);
    node(1).listen(List.of(channels.get(1_100)));
    node(2).listen(List.of(unique()));

    node(0).publish(channels, packet);

    assertThat(heardBy(node(1))).containsExactly(packet);
    assertThat(heardBy(node(2))).isEmpty();
  }

  @Test
  void packetsArriveFromTheMomentThatListeningHasCompleted() {
    var sent = new ArrayList<String>();
    for (int round = 0; round < 20; round++) {
      var channels = Stream.generate(BackplaneContract::unique).limit(700).toList();
      node(1).link().bus().listen(channels.subList(0, 600));
      node(1).listen(channels.subList(600, 700));
      node(0).publish(List.of(channels.get(699)), "round " + round);
      sent.add("round " + round);
    }

    assertThat(heardBy(node(1))).isEqualTo(sent);
  }

  @Test
  void listeningAndIgnoringTakeEffectInTheirOrder() {
    var kept = List.of(unique());
    var dropped = List.of(unique());
    var bus = node(1).link().bus();
    node(1).listen(kept);
    node(1).listen(dropped);

    bus.ignore(List.of(kept.get(0), dropped.get(0)));
    node(1).listen(kept);
    bus.ignore(List.of());
    node(1).listen(List.of());
    node(0).publish(dropped, "dropped");
    node(0).publish(List.of(), "for nobody");
    node(0).publish(kept, "kept");

    assertThat(heardBy(node(1))).containsExactly("kept");
  }

  @Test
  void aUserIsElsewhereWhileAnotherNodeListsThem() {
    var ada = Set.of(newUser());
    var first = node(0).link().presence();
    var second = node(1).link().presence();

    assertThat(first.mark(ada, Set.of())).isEmpty();
    assertThat(first.elsewhere(ada)).isEmpty();
    assertThat(first.allElsewhere()).doesNotContainAnyElementsOf(ada);
    assertThat(second.elsewhere(List.of(newUser(), ada.iterator().next()))).isEqualTo(ada);
    assertThat(second.allElsewhere()).containsAll(ada);

    assertThat(second.mark(ada, Set.of())).isEqualTo(ada);
    assertThat(first.mark(Set.of(), ada)).isEqualTo(ada);
    assertThat(second.mark(Set.of(), ada)).isEmpty();
    assertThat(node(2).link().presence().elsewhere(ada)).isEmpty();
  }

  @Test
  void ofNodesThatRaceOneSeesAUserComeAndOneSeesThemGo() {
    var users = newUsers(1_200);
    var boards = IntStream.range(0, 3).mapToObj(i -> node(i).link().presence()).toList();

    var came = Race.run(3, i -> without(users, boards.get(i).mark(users, Set.of())));
    var went = Race.run(3, i -> without(users, boards.get(i).mark(Set.of(), users)));

    assertEachOnce(came, users);
    assertEachOnce(went, users);
  }

  @Test
  void aNodeThatClosesSendsWhatItPublishedAndEachOfItsUsersGoesToOneTaker() {
    var users = newUsers(1_200);
    var channel = List.of(unique());
    var boards = List.of(node(0).link().presence(), node(1).link().presence());
    boards.get(0).mark(newUsers(3), Set.of());
    node(1).listen(channel);
    var leaver = open(site);
    leaver.link().presence().mark(users, Set.of());

    leaver.publish(channel, "goodbye");
    leaver.close();

    assertThat(leaver.link().isUp()).isFalse();
    assertThat(heardBy(node(1))).containsExactly("goodbye");
    assertThat(boards.get(0).elsewhere(users)).isEmpty();
    var taken = new ArrayList<Set<UserId>>();
    Waits.eventually(
        () -> {
          taken.addAll(Race.run(2, i -> boards.get(i).takeAbandoned()));
          assertEachOnce(taken, users);
        });
  }

  @Test
  void nodesTakeFromOneBucketWhichSaysWhatItLacks() {
    var rate = new Rate(6, Duration.ofHours(6));
    String client = unique();

    var first = limiter(0).take(Limit.SENDING, client, rate, 5);
    var refused = limiter(1).take(Limit.SENDING, client, rate, 3);

    assertThat(first).isEqualTo(new RateLimiter.Level(1, Duration.ofHours(5), Duration.ZERO));
    assertThat(refused.remaining()).isEqualTo(1);
    assertThat(refused.untilFull()).isBetween(Duration.ofMinutes(299), Duration.ofHours(5));
    assertThat(refused.untilEnough()).isBetween(Duration.ofMinutes(119), Duration.ofHours(2));
    assertThat(limiter(1).take(Limit.SENDING, client, rate, 1).untilEnough()).isZero();
    assertThat(limiter(1).take(Limit.GENERAL, client, rate, 1).remaining()).isEqualTo(5);
    assertThat(limiter(1).take(Limit.SENDING, unique(), rate, 1).remaining()).isEqualTo(5);
  }

  @Test
  void aBucketRefillsEvenlyAndTheLargestRateIsCountedExactly() {
    var rate = new Rate(1_000_000_000, Duration.ofMinutes(5));
    String client = unique();

    assertThat(limiter(0).take(Limit.FILES, client, rate, rate.count() - 1).remaining()).isOne();

    Waits.eventually(
        () -> {
          var level = limiter(1).take(Limit.FILES, client, rate, rate.count());
          assertThat(level.remaining()).isBetween(100_000L, 500_000_000L);
        });
  }

  @Test
  void nodesThatRaceGetExactlyTheCountOfTokensAndOfAttempts() {
    var rate = new Rate(100, Duration.ofDays(1));
    String key = unique();
    var links = List.of(node(0).link(), node(1).link());

    var granted =
        Race.run(
            4,
            runner -> {
              var link = links.get(runner % 2);
              var got = new ArrayList<String>();
              for (int i = 0; i < 50; i++) {
                var level = link.rateLimiter().take(Limit.LOGIN, key, rate, 1);
                if (level.untilEnough().isZero()) got.add("token");
                if (link.attemptCounter().add(key, 100, LOCK, NOW).isEmpty()) got.add("attempt");
              }
              return got;
            });

    assertThat(granted.stream().flatMap(List::stream).filter("token"::equals)).hasSize(100);
    assertThat(granted.stream().flatMap(List::stream).filter("attempt"::equals)).hasSize(100);
  }

  @Test
  void aCountLapsesAfterItsLastAdditionByTheCallersClock() {
    var first = node(0).link().attemptCounter();
    var second = node(1).link().attemptCounter();
    String key = unique();
    var end = NOW.plusSeconds(60).plus(LOCK);

    assertThat(first.add(key, 2, LOCK, NOW)).isEmpty();
    assertThat(second.fullUntil(key, 2, NOW)).isEmpty();
    assertThat(second.add(key, 2, LOCK, NOW.plusSeconds(60))).isEmpty();
    assertThat(first.add(key, 2, LOCK, NOW.plusSeconds(120))).isEqualTo(Optional.of(end));
    assertThat(first.fullUntil(key, 3, NOW)).isEmpty();
    assertThat(second.fullUntil(key, 2, end.minusNanos(1))).isEqualTo(Optional.of(end));

    assertThat(second.add(key, 2, LOCK, end)).isEmpty();
    assertThat(first.fullUntil(key, 2, end)).isEmpty();
    assertThat(first.fullUntil(key, 1, end)).isPresent();
    second.clear(key);
    assertThat(first.fullUntil(key, 1, end)).isEmpty();
  }

  @Test
  void sitesShareNothing() {
    var own = node(0).link();
    var foreign = open(unique());
    var ada = Set.of(newUser());
    var rate = new Rate(1, Duration.ofDays(1));
    String name = unique();
    node(1).listen(List.of(name));

    foreign.publish(List.of(name), "foreign");
    foreign.link().presence().mark(ada, Set.of());
    foreign.link().rateLimiter().take(Limit.LOGIN, name, rate, 1);
    assertThat(foreign.link().attemptCounter().add(name, 1, LOCK, NOW)).isEmpty();

    assertThat(own.presence().elsewhere(ada)).isEmpty();
    assertThat(own.rateLimiter().take(Limit.LOGIN, name, rate, 1).untilEnough()).isZero();
    assertThat(own.attemptCounter().fullUntil(name, 1, NOW)).isEmpty();
    foreign.close();
    assertThat(heardBy(node(1))).isEmpty();
  }

  /** What has come since the last call, up to a marker that the first node sends now. */
  private List<String> heardBy(Node listener) {
    String marker = unique();
    listener.listen(List.of(marker));
    node(0).publish(List.of(marker), marker);
    Waits.eventually(() -> assertThat(listener.inbox().contains(marker)).isTrue());
    var heard = listener.inbox().stream().filter(each -> !each.equals(marker)).distinct().toList();
    listener.inbox().clear();
    return heard;
  }

  private RateLimiter limiter(int node) {
    return node(node).link().rateLimiter();
  }

  private Node node(int number) {
    while (nodes.size() < 3) open(site);
    return nodes.get(number);
  }

  private Node open(String ofSite) {
    if (shared == null) shared = newBackplane(workspace);
    var inbox = new ConcurrentLinkedQueue<String>();
    var link = shared.open(ofSite, packet -> inbox.add(new String(packet, ISO_8859_1)));
    var node = new Node(link, inbox);
    nodes.add(node);
    Waits.eventually(() -> assertThat(link.isUp()).isTrue());
    return node;
  }

  private static void assertEachOnce(List<Set<UserId>> shares, Set<UserId> users) {
    var all = shares.stream().flatMap(Set::stream).toList();
    assertThat(all.size()).isEqualTo(users.size());
    assertThat(Set.copyOf(all)).isEqualTo(users);
  }

  private static Set<UserId> without(Set<UserId> users, Set<UserId> some) {
    var rest = new HashSet<>(users);
    rest.removeAll(some);
    return rest;
  }

  private static Set<UserId> newUsers(int count) {
    return Stream.generate(BackplaneContract::newUser).limit(count).collect(Collectors.toSet());
  }

  private static UserId newUser() {
    return new UserId(UUID.randomUUID());
  }

  private static String unique() {
    return UUID.randomUUID().toString();
  }

  private record Node(Backplane.Link link, Queue<String> inbox) {
    void listen(Collection<String> channels) {
      Waits.result(link.bus().listen(channels).thenApply(done -> true).toCompletableFuture());
    }

    void publish(Collection<String> channels, String packet) {
      link.bus().publish(channels, packet.getBytes(ISO_8859_1));
    }

    Node close() {
      link.close();
      return this;
    }
  }
}
