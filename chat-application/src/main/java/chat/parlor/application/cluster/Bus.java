package chat.parlor.application.cluster;

import java.util.Collection;
import java.util.concurrent.CompletionStage;

/**
 * Port: packets between nodes. They may be lost, repeated or overtaken, though Parlor is quickest
 * if those of one node keep their order. No call waits or throws, and whatever is queued is
 * bounded. A packet can hold the text of messages, so it is never stored or logged.
 */
public interface Bus {
  /** Sends a packet to each node that listens on any of these channels, perhaps to this one too. */
  void publish(Collection<String> channels, byte[] packet);

  /**
   * Listens until told to {@link #ignore}, also after an outage. Calls take effect in their order.
   *
   * @return completes once packets will arrive, and fails if the link is down
   */
  CompletionStage<?> listen(Collection<String> channels);

  /** Stops listening on these channels. A packet that is on its way may still arrive. */
  void ignore(Collection<String> channels);
}
