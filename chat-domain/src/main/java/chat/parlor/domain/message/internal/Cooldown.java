package chat.parlor.domain.message.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.message.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** How long a sender must wait before saying the same again in a conversation. Zero is no wait. */
public record Cooldown(Duration length) {
  public static final Cooldown NONE = new Cooldown(Duration.ZERO);

  public Cooldown {
    if (length.isNegative() || length.compareTo(Duration.ofDays(1)) > 0) {
      throw new IllegalArgumentException("A cooldown must be from zero to a day.");
    }
  }

  public boolean isOn() {
    return !length.isZero();
  }

  /** Refuses a text that repeats its sender's previous message, unless it answers another one. */
  public void check(Body next, Message previous, Instant now) {
    boolean same =
        !previous.content().isEmpty()
            && previous.content().equals(next.content().value())
            && previous.replyToId().equals(Optional.ofNullable(next.replyTo()));
    var end = previous.createdAt().plus(length);
    if (same && now.isBefore(end)) {
      throw Refusal.tooMany(
          "repeated_message",
          "You have just sent this here. Wait, or say something else.",
          Duration.between(now, end));
    }
  }
}
