package chat.parlor.domain.message.internal;

import chat.parlor.domain.internal.Text;

/** A sender's key for one message in one conversation, compared exactly. */
public record ClientId(String value) {
  public ClientId {
    Text.required("client_id", value, 128);
  }
}
