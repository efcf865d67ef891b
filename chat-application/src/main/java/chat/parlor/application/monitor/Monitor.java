package chat.parlor.application.monitor;

import java.util.function.IntSupplier;

/**
 * Port: hears what Parlor does, to feed a registry of metrics. Override what you want; a later
 * release may add methods.
 *
 * <p>Calls come from many threads at once, and each should return within microseconds. None is made
 * on the thread that commits, so a monitor cannot stall or fail a commit. One that blocks holds up
 * the subscription or the request that it is told of. What it throws is dropped, and the first of
 * that is logged.
 *
 * <p>Each string is one of a small set, and is safe as a label. None comes from a client.
 */
public interface Monitor {
  /** Hands over, once at the start, a gauge of the changes that wait for the next commit. */
  default void watchQueue(IntSupplier depth) {}

  /**
   * A batch is on disk. These calls come one at a time, shortly after the fact. If 4,096 are
   * waiting for this method to return, later ones are lost.
   *
   * @param changes its size, with the changes that were refused and Parlor's own
   * @param messages how many new messages it stored. A retry stores none
   * @param nanos from the start of its transaction to the end of the sync
   */
  default void committed(int changes, int messages, long nanos) {}

  /**
   * A subscription's listener has taken the events that were waiting for it.
   *
   * @param nanos from when the oldest was queued, just after its commit, until the listener
   *     returned. A socket's listener returns when it has handed the frames to the connection
   */
  default void delivered(int events, long nanos) {}

  /** A WebSocket has opened. */
  default void socketOpened() {}

  /**
   * A WebSocket that had opened is gone.
   *
   * @param reason such as {@code client}, {@code silent} or {@code too_slow}
   */
  default void socketClosed(String reason) {}

  /** An HTTP request or an upgrade was answered with the error of this code. */
  default void requestRefused(String code) {}

  /** A WebSocket frame was answered with the error of this code. */
  default void frameRefused(String code) {}
}
