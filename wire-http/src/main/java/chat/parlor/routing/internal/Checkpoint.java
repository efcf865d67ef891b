package chat.parlor.routing.internal;

import chat.parlor.Parlor;
import chat.parlor.application.identity.Caller;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Quota;
import chat.parlor.domain.Refusal;
import java.net.InetAddress;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * What an HTTP request or a socket's upgrade must pass: its token, and the rate limit. Whether it
 * passes or is refused, the answer gets the {@code X-RateLimit} headers.
 */
public final class Checkpoint {
  /** The headers that say where a client stands. */
  public static final List<String> HEADERS =
      List.of("X-RateLimit-Limit", "X-RateLimit-Remaining", "X-RateLimit-Reset");

  private final Parlor parlor;
  private final Supplier<InetAddress> address;
  private final BiConsumer<String, String> header;

  /**
   * For one request.
   *
   * @param header sets a header of the answer
   */
  public Checkpoint(
      Parlor parlor, Supplier<InetAddress> address, BiConsumer<String, String> header) {
    this.parlor = parlor;
    this.address = address;
    this.header = header;
  }

  /**
   * Who is calling. One who is not signed in is counted by address, which takes nothing from the
   * signed-in users at that address.
   */
  public Caller identify(Supplier<Caller> authentication) {
    try {
      return authentication.get();
    } catch (Refusal refusal) {
      // An outage is not the client's doing.
      if (refusal.kind() != Refusal.Kind.UNAVAILABLE) countStranger(Limit.GENERAL);
      throw refusal;
    }
  }

  /** Counts the request of someone who is signed in, or refuses it. */
  public void count(Limit limit, Caller caller, int cost) {
    parlor.rateLimits().count(limit, caller.userId(), cost).ifPresent(this::enforce);
  }

  /** Counts the request by its address, or refuses it. */
  public void countStranger(Limit limit) {
    parlor.rateLimits().count(limit, address.get()).ifPresent(this::enforce);
  }

  private void enforce(Quota quota) {
    var reset = quota.resetAt();
    header.accept(HEADERS.get(0), Integer.toString(quota.limit()));
    header.accept(HEADERS.get(1), Long.toString(quota.remaining()));
    header.accept(
        HEADERS.get(2), Long.toString(reset.getEpochSecond() + Integer.signum(reset.getNano())));
    quota.enforce();
  }
}
