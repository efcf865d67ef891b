package chat.parlor.domain.conversation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one member has arranged a conversation for themselves. Nobody else is shown it. Immutable.
 */
public final class OwnView {
  private final boolean isMuted;
  private final boolean isArchived;
  private final boolean isPinned;
  private final long clearedSeq;
  private final @Nullable Long removedAtSeq;
  private final long hiddenCount;
  private final long rev;

  private OwnView(Builder from) {
    isMuted = from.isMuted;
    isArchived = from.isArchived;
    isPinned = from.isPinned;
    clearedSeq = from.clearedSeq;
    removedAtSeq = from.removedAtSeq;
    hiddenCount = from.hiddenCount;
    rev = from.rev;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether only mentions and replies notify. Unread counts go on as before. */
  public boolean isMuted() {
    return isMuted;
  }

  /**
   * Whether the conversation is out of the member's inbox. A new message does not bring it back.
   */
  public boolean isArchived() {
    return isArchived;
  }

  /** Whether the conversation goes to the top of the member's list. */
  public boolean isPinned() {
    return isPinned;
  }

  /**
   * The member sees no message up to this {@code seq}. It is 0 if they have never cleared the
   * history.
   */
  public long clearedSeq() {
    return clearedSeq;
  }

  /**
   * The newest {@code seq} when the member took the conversation off their list. A later message
   * brings it back. Empty if they never did, or have put it back.
   */
  public Optional<Long> removedAtSeq() {
    return Optional.ofNullable(removedAtSeq);
  }

  /** How many single messages the member has hidden. */
  public long hiddenCount() {
    return hiddenCount;
  }

  /** The conversation's {@code rev} when this last changed, or 0. */
  public long rev() {
    return rev;
  }

  /** Whether the conversation is off the member's list, when its newest {@code seq} is this. */
  public boolean isRemovedAt(long lastSeq) {
    return removedAtSeq != null && removedAtSeq >= lastSeq;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
  public Builder toBuilder() {
    return builder()
        .isMuted(isMuted)
        .isArchived(isArchived)
        .isPinned(isPinned)
        .clearedSeq(clearedSeq)
        .removedAtSeq(removedAtSeq)
        .hiddenCount(hiddenCount)
        .rev(rev);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OwnView that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "OwnView[isMuted="
        + isMuted
        + ", isArchived="
        + isArchived
        + ", isPinned="
        + isPinned
        + ", clearedSeq="
        + clearedSeq
        + ", rev="
        + rev
        + "]";
  }

  private List<?> fields() {
    return Arrays.asList(isMuted, isArchived, isPinned, clearedSeq, removedAtSeq, hiddenCount, rev);
  }

  /** Collects the fields of an {@link OwnView}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private boolean isMuted;
    private boolean isArchived;
    private boolean isPinned;
    private long clearedSeq;
    private @Nullable Long removedAtSeq;
    private long hiddenCount;
    private long rev;

    private Builder() {}

    /** Sets {@link OwnView#isMuted()}, which is otherwise false. */
    public Builder isMuted(boolean value) {
      isMuted = value;
      return this;
    }

    /** Sets {@link OwnView#isArchived()}, which is otherwise false. */
    public Builder isArchived(boolean value) {
      isArchived = value;
      return this;
    }

    /** Sets {@link OwnView#isPinned()}, which is otherwise false. */
    public Builder isPinned(boolean value) {
      isPinned = value;
      return this;
    }

    /** Sets {@link OwnView#clearedSeq()}, which is otherwise 0. */
    public Builder clearedSeq(long value) {
      clearedSeq = value;
      return this;
    }

    /** Sets {@link OwnView#removedAtSeq()}. Null, the default, is none. */
    public Builder removedAtSeq(@Nullable Long value) {
      removedAtSeq = value;
      return this;
    }

    /** Sets {@link OwnView#hiddenCount()}, which is otherwise 0. */
    public Builder hiddenCount(long value) {
      hiddenCount = value;
      return this;
    }

    /** Sets {@link OwnView#rev()}, which is otherwise 0. */
    public Builder rev(long value) {
      rev = value;
      return this;
    }

    /** Makes an immutable {@link OwnView} of the fields so far. */
    public OwnView build() {
      return new OwnView(this);
    }
  }
}
