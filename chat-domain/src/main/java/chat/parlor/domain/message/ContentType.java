package chat.parlor.domain.message;

/**
 * How a client should present a message. It is the sender's word, and is not checked against the
 * attachments. Later releases may add types.
 */
public enum ContentType {
  /** Words, which are the default. They may be blank only if the message has files. */
  TEXT,
  /** A picture, with the text as its caption. */
  IMAGE,
  /** A film, with the text as its caption. */
  VIDEO,
  /** Music or other sound, with the text as its caption. */
  AUDIO,
  /** A recording of the sender's voice. */
  VOICE,
  /** A file to save rather than show, with the text as its caption. */
  FILE,
  /** A short video that is shown in a circle. */
  CIRCLE_VIDEO;

  /** Whether the text is only a caption, and so may be blank. */
  public boolean isMedia() {
    return this != TEXT;
  }
}
