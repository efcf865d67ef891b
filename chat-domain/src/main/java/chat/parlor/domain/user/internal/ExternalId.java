package chat.parlor.domain.user.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Text;

/** What a host application or an outside issuer knows a user by, compared exactly. */
public final class ExternalId {
  private static final String ISSUED = "parlor:identity:";

  private final String value;

  /** A host's own id. It cannot pass for one that an issuer's token gives. */
  public ExternalId(String value) {
    this.value = Text.required("external_id", value, 255);
    if (value.startsWith(ISSUED)) {
      throw Refusal.invalid("external_id", "must not start with " + ISSUED);
    }
  }

  private ExternalId(String issuer, String subject) {
    value = ISSUED + issuer + " " + subject;
  }

  /** An issuer's id for a user. Its name has no space, so no two pairs give the same id. */
  public static ExternalId issued(String issuer, String subject) {
    return new ExternalId(issuer, subject);
  }

  public String value() {
    return value;
  }
}
