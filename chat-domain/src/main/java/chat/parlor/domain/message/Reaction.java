package chat.parlor.domain.message;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An emoji on a message, and how many users have put it there. Immutable. */
public final class Reaction {
  private final String emoji;
  private final int count;

  private Reaction(Builder from) {
    emoji = Objects.requireNonNull(from.emoji, "emoji");
    count = from.count;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * One emoji, of any number of code points, spelled as the first to use it on this message did.
   */
  public String emoji() {
    return emoji;
  }

  /** How many users have it on the message now, which is at least 1. */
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

  /** Collects the fields of a {@link Reaction}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable String emoji;
    private int count;

    private Builder() {}

    /** Sets {@link Reaction#emoji()}, which is required. */
    public Builder emoji(String value) {
      emoji = value;
      return this;
    }

    /** Sets {@link Reaction#count()}, which is otherwise 0. */
    public Builder count(int value) {
      count = value;
      return this;
    }

    /**
     * Makes an immutable {@link Reaction} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Reaction build() {
      return new Reaction(this);
    }
  }
}
