package chat.parlor.application.account;

import java.util.Objects;

/** A mail in plain text. It may hold a secret link, so never log its text. Immutable. */
public final class Mail {
  private final String to;
  private final String subject;
  private final String text;

  private Mail(String to, String subject, String text) {
    this.to = oneLine("address", to);
    this.subject = oneLine("subject", subject);
    this.text = Objects.requireNonNull(text, "text");
  }

  /**
   * A mail to one address.
   *
   * @throws IllegalArgumentException if the address or the subject holds a control character
   */
  public static Mail of(String to, String subject, String text) {
    return new Mail(to, subject, text);
  }

  /** The one address to send it to, with no display name. */
  public String to() {
    return to;
  }

  /** One line with no control character, which holds no secret. */
  public String subject() {
    return subject;
  }

  /** The body, in plain text. Its lines end with a line feed. */
  public String text() {
    return text;
  }

  @Override
  public String toString() {
    return "Mail[" + subject + "]";
  }

  private static String oneLine(String name, String value) {
    if (value.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException("A mail's " + name + " must hold no control character.");
    }
    return value;
  }
}
