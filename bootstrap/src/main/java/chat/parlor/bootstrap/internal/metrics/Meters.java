package chat.parlor.bootstrap.internal.metrics;

import chat.parlor.application.monitor.Monitor;
import chat.parlor.bootstrap.internal.log.Exchange;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;

/**
 * Parlor's own metrics. Refused requests come from {@link #answered}, which also sees those that
 * reach no route, and so {@link #requestRefused} is left alone.
 */
public final class Meters implements Monitor {
  private final MeterRegistry registry;
  private final AtomicInteger sockets = new AtomicInteger();
  private final Counter sends;
  private final Counter events;
  private final DistributionSummary batchSize;
  private final Timer commit;
  private final Timer delivery;

  Meters(MeterRegistry registry) {
    this.registry = registry;
    Gauge.builder("parlor.sockets", sockets::get).description("Open WebSockets").register(registry);
    sends = Counter.builder("parlor.sends").description("New messages stored").register(registry);
    events =
        Counter.builder("parlor.events").description("Events handed to sockets").register(registry);
    batchSize =
        DistributionSummary.builder("parlor.batch.size")
            .description("Changes in one commit")
            .serviceLevelObjectives(1, 2, 4, 8, 16, 32, 64, 128, 256)
            .register(registry);
    commit = latency("parlor.commit", "From the start of a transaction to the end of its sync");
    delivery = latency("parlor.delivery", "From an event's commit to its hand-over to a socket");
    // Prometheus sees no increase in a series that begins at 1, and these are for alerts.
    for (String code :
        List.of("internal_error", "outcome_unknown", "overloaded", "storage_unavailable")) {
      refusals("http", code);
      refusals("socket", code);
    }
    List.of("too_slow", "missed_events").forEach(this::closings);
  }

  @Override
  public void watchQueue(IntSupplier depth) {
    Gauge.builder("parlor.queue.depth", depth::getAsInt)
        .description("Changes waiting for the next commit")
        .register(registry);
  }

  @Override
  public void committed(int changes, int messages, long nanos) {
    batchSize.record(changes);
    commit.record(nanos, TimeUnit.NANOSECONDS);
    sends.increment(messages);
  }

  @Override
  public void delivered(int count, long nanos) {
    delivery.record(nanos, TimeUnit.NANOSECONDS);
    events.increment(count);
  }

  @Override
  public void socketOpened() {
    sockets.incrementAndGet();
  }

  @Override
  public void socketClosed(String reason) {
    sockets.decrementAndGet();
    closings(reason).increment();
  }

  @Override
  public void frameRefused(String code) {
    refusals("socket", code).increment();
  }

  public void answered(Exchange exchange) {
    Timer.builder("parlor.http.requests")
        .description("Answered HTTP requests")
        .tags("method", exchange.method(), "route", exchange.route())
        .tag("status", Integer.toString(exchange.status()))
        .register(registry)
        .record(exchange.nanos(), TimeUnit.NANOSECONDS);
    exchange.refusal().ifPresent(code -> refusals("http", code).increment());
  }

  private Counter refusals(String transport, String code) {
    return Counter.builder("parlor.refusals")
        .description("Requests and frames that were answered with an error")
        .tags("transport", transport, "code", code)
        .register(registry);
  }

  private Counter closings(String reason) {
    return Counter.builder("parlor.sockets.closed")
        .description("WebSockets that have closed")
        .tag("reason", reason)
        .register(registry);
  }

  /** Buckets of 1, 2.5 and 5 times each power of ten, from 100 microseconds to 5 seconds. */
  private Timer latency(String name, String description) {
    var bounds =
        LongStream.of(100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000)
            .flatMap(nanos -> LongStream.of(nanos, nanos * 5 / 2, nanos * 5))
            .mapToObj(Duration::ofNanos)
            .toArray(Duration[]::new);
    return Timer.builder(name)
        .description(description)
        .serviceLevelObjectives(bounds)
        .register(registry);
  }
}
