package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import java.util.Optional;

/** A member together with their own view: what they see of a conversation, and what is unread. */
public record Reader(Seat seat, OwnView view) {

  /** A member who has {@code view}, or has never changed theirs. */
  public static Reader of(Seat seat, Optional<OwnView> view) {
    return new Reader(seat, view.orElseGet(() -> OwnView.builder().build()));
  }

  public Conversation conversation() {
    return seat.conversation();
  }

  public Membership membership() {
    return seat.membership();
  }

  /** Whether the conversation is on the member's list, and so counts toward their totals. */
  public boolean isListed() {
    return !view.isRemovedAt(conversation().lastSeq());
  }

  /**
   * Only messages above this can be unread. Clearing moves it, and not the marker that others see.
   */
  public long unreadBoundary() {
    return Math.max(membership().readSeq(), notifiedAbove());
  }

  /** Only messages above this can be in the member's notifications. */
  public long notifiedAbove() {
    return Math.max(membership().joinedSeq(), view.clearedSeq());
  }

  /** How many messages lie above the unread boundary, whoever sent them. */
  public long backlog() {
    return conversation().lastSeq() - unreadBoundary();
  }

  /**
   * The backlog, less the member's {@code own} messages and those of others that are deleted or
   * hidden.
   */
  public long unread(long own, long goneOfOthers) {
    return backlog() - own - goneOfOthers;
  }

  /** Empty if the preferences are these already. */
  public Optional<ViewChange> prefer(boolean muted, boolean archived, boolean pinned) {
    return become(view.toBuilder().isMuted(muted).isArchived(archived).isPinned(pinned));
  }

  /** Puts every message so far out of the member's sight. */
  public Optional<ViewChange> clear() {
    return become(view.toBuilder().clearedSeq(conversation().lastSeq()));
  }

  /** Takes the conversation off the member's list until its next message. */
  public Optional<ViewChange> remove() {
    return become(view.toBuilder().removedAtSeq(conversation().lastSeq()));
  }

  /** Puts it back on the list, as for one who joins again. */
  public Optional<ViewChange> restore() {
    return isListed() ? Optional.empty() : become(view.toBuilder().removedAtSeq(null));
  }

  /** Counts one more hidden message. */
  public ViewChange hideOne() {
    return become(view.toBuilder().hiddenCount(view.hiddenCount() + 1)).orElseThrow();
  }

  private Optional<ViewChange> become(OwnView.Builder wanted) {
    if (wanted.build().equals(view)) return Optional.empty();
    var after = Revs.next(conversation()).build();
    return Optional.of(new ViewChange(after, membership(), wanted.rev(after.rev()).build()));
  }
}
