package chat.parlor.domain.message;

/** How a client should present a message. Later releases may add types. */
public enum ContentType {
  TEXT,
  IMAGE,
  VIDEO,
  AUDIO,
  /** A recording of the sender's voice. */
  VOICE,
  FILE,
  /** A short video that is shown in a circle. */
  CIRCLE_VIDEO;

  /** Whether the text is only a caption, and so may be blank. */
  public boolean isMedia() {
    return this != TEXT;
  }
}
