package chat.parlor.domain.message;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An emoji on a message, and how many users have put it there. */
public final class Reaction {
  private final String emoji;
  private final int count;

  private Reaction(Builder from) {
    emoji = Objects.requireNonNull(from.emoji, "emoji");
    count = from.count;
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public String emoji() {
    return emoji;
  }

  public int count() {
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reaction that && emoji.equals(that.emoji) && count == that.count;
  }

  @Override
  public int hashCode() {
    return Objects.hash(emoji, count);
  }

  @Override
  public String toString() {
    return "Reaction[emoji=" + emoji + ", count=" + count + "]";
  }

  /** Collects the fields of a {@link Reaction}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable String emoji;
    private int count;

    private Builder() {}

    public Builder emoji(String value) {
      emoji = value;
      return this;
    }

    public Builder count(int value) {
      count = value;
      return this;
    }

    public Reaction build() {
      return new Reaction(this);
    }
  }
}
