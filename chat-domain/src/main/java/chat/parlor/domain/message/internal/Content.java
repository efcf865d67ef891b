package chat.parlor.domain.message.internal;

import chat.parlor.domain.internal.Text;

/** A message's text: at most 5,000 characters, kept exactly as sent. */
public record Content(String value) {
  private static final int MAX_LENGTH = 5_000;

  public Content {
    Text.storable("content", value, MAX_LENGTH);
  }

  /** Refuses blank text, unless it is the caption of something else. */
  public Content requireWordsUnless(boolean isCaption) {
    if (!isCaption) Text.required("content", value, MAX_LENGTH);
    return this;
  }
}
