package chat.parlor.domain.message;

import java.util.Objects;

/** An emoji on a message, and how many users have put it there. */
public record Reaction(String emoji, int count) {
  public Reaction {
    Objects.requireNonNull(emoji, "emoji");
  }
}
