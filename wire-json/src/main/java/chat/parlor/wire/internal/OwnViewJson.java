package chat.parlor.wire.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.OwnView;

/** How one member has arranged a conversation for themselves. */
public record OwnViewJson(
    boolean muted, boolean archived, boolean pinned, long clearedSeq, boolean removed) {

  public static OwnViewJson of(OwnView view, Conversation conversation) {
    return new OwnViewJson(
        view.isMuted(),
        view.isArchived(),
        view.isPinned(),
        view.clearedSeq(),
        view.isRemovedAt(conversation.lastSeq()));
  }
}
