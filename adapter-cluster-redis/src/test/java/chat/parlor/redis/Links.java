package chat.parlor.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The links of one test, which keep a quick pace, and all that is logged meanwhile. */
final class Links implements AutoCloseable {
  static final Pace QUICK =
      new Pace(Duration.ofMillis(20), Duration.ofMillis(1_500), Duration.ofMillis(1_500));

  final Queue<String> log = new ConcurrentLinkedQueue<>();

  private final List<Backplane.Link> opened = new ArrayList<>();
  private final Handler recorder = new Recorder();

  Links() {
    Logger.getLogger("").addHandler(recorder);
  }

  static Set<UserId> newUsers(int count) {
    return Stream.generate(UUID::randomUUID)
        .limit(count)
        .map(UserId::new)
        .collect(Collectors.toSet());
  }

  Node open(String url, Pace pace) {
    var heard = new ConcurrentLinkedQueue<String>();
    var link =
        RedisLink.open(
            Address.parse(url), "site", packet -> heard.add(new String(packet, UTF_8)), pace);
    opened.add(link);
    return new Node(link, heard);
  }

  Node open(String url) {
    return open(url, QUICK);
  }

  /** Closes the links, and returns when that has. */
  void closeAndWait() {
    startClosing().forEach(CompletableFuture::join);
  }

  /** Waits for the links' own threads, but not for the second that Netty's last one then idles. */
  @Override
  public void close() {
    var closings = startClosing();
    Waits.until(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("parlor-redis")));
    closings.forEach(closing -> closing.getNow(null));
    Logger.getLogger("").removeHandler(recorder);
  }

  private List<CompletableFuture<Void>> startClosing() {
    return opened.stream()
        .map(link -> CompletableFuture.runAsync(link::close, work -> new Thread(work).start()))
        .toList();
  }

  record Node(Backplane.Link link, Queue<String> heard) {
    Node awaitUp() {
      Waits.until(link::isUp);
      return this;
    }

    void awaitDown() {
      Waits.until(() -> !link.isUp());
    }

    void listen(String... channels) {
      link.bus().listen(List.of(channels)).toCompletableFuture().orTimeout(30, SECONDS).join();
    }

    void publish(String channel, String packet) {
      link.bus().publish(List.of(channel), packet.getBytes(UTF_8));
    }

    void awaitPacket(String packet) {
      Waits.until(() -> heard.contains(packet));
    }
  }

  private final class Recorder extends Handler {
    @Override
    public void publish(LogRecord record) {
      var thrown = record.getThrown();
      log.add(new SimpleFormatter().formatMessage(record) + (thrown == null ? "" : " " + thrown));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
