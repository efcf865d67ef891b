package chat.parlor.bootstrap.internal.backup;

/**
 * The byte that begins each message on the socket. What follows it is as {@link java.io.DataOutput}
 * writes it. The command and the server may be of different releases, so none changes its meaning.
 */
final class Frame {
  /** The command's request, and all that it sends. */
  static final int BACK_UP = 'B';

  /** An int, and then that many bytes of the archive. */
  static final int DATA = 'D';

  /** The name of a step, and two longs: done and total. */
  static final int PROGRESS = 'P';

  /** The reason, as text. Nothing follows. */
  static final int FAILED = 'F';

  /** The archive is whole. */
  static final int END = 'E';

  private Frame() {}
}
