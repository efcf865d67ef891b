package chat.parlor.domain.message.internal;

import chat.parlor.domain.internal.Text;

/** A message's text: 1 to 5,000 characters, not all blank, and kept exactly as sent. */
public record Content(String value) {
  public Content {
    Text.required("content", value, 5_000);
  }
}
