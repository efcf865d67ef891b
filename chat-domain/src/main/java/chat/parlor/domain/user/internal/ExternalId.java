package chat.parlor.domain.user.internal;

import chat.parlor.domain.internal.Text;

/** A host application's own id for a user, compared exactly. */
public record ExternalId(String value) {
  public ExternalId {
    Text.required("external_id", value, 255);
  }
}
