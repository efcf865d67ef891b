package chat.parlor.application.cluster;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.limit.RateLimiter;
import java.util.function.Consumer;

/**
 * Port: what the nodes of a cluster share beside their database, such as a Redis server. It makes
 * them quick, and nothing that is stored depends on it: it may be away at any time, and may lose
 * anything.
 */
@FunctionalInterface
public interface Backplane {
  /**
   * Joins as a new node. It returns promptly and does not fail while the backplane is away: the
   * link then comes up by itself, as it does after any outage.
   *
   * @param site the same for all nodes on one database. Links of different sites share nothing
   * @param receiver takes the packets of the {@link Bus}, one at a time. It does not block or throw
   */
  Link open(String site, Consumer<byte[]> receiver);

  /**
   * One node's connection. All its parts are thread-safe. A call that has an answer waits a
   * fraction of a second at most, and throws {@link BackplaneException} if it gets none: at once,
   * while the link is known to be down.
   */
  interface Link extends AutoCloseable {
    /** The way to the other nodes of this site, whose packets go to this link's receiver. */
    Bus bus();

    /** The board of who is online, on which this link keeps its own node's list. */
    PresenceBoard presence();

    /** The buckets of rate limits, of which all nodes of the site share one set. */
    RateLimiter rateLimiter();

    /** The counts of wrong guesses and of mails, which all nodes of the site share. */
    AttemptCounter attemptCounter();

    /** Whether the backplane has answered within the last few seconds. It does not wait. */
    boolean isUp();

    /**
     * Sends what was published, if that is quick, and gives up this node's lease: its list on the
     * board is then a dead node's, for the others to take. No thread is left.
     */
    @Override
    void close();
  }
}
