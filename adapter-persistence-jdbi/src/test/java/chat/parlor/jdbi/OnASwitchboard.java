package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.listen;

import chat.parlor.Actor;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;

/** Two Parlors on one PostgreSQL, joined by a backplane that a test can meddle with. */
abstract class OnASwitchboard {
  final Switchboard board = new Switchboard();
  final Nodes nodes =
      new Nodes(
          builder ->
              builder.backplane(board).rateLimits(LimitOptions.of(OnASwitchboard::neverEmpty)));
  final Chat one = nodes.one;
  final Chat other = nodes.other;

  @AfterEach
  void stop() {
    nodes.close();
  }

  /** Subscribes on the other node, and waits until the bus carries the room there. */
  EventRecorder hearing(Actor actor) {
    var events = listen(actor);
    Waits.until(() -> board.channelsOf(1).contains(one.room().toString()));
    return events;
  }

  private static RateLimiter.Level neverEmpty(Limit limit, String client, Rate rate, int cost) {
    return new RateLimiter.Level(rate.count(), Duration.ZERO, Duration.ZERO);
  }
}
