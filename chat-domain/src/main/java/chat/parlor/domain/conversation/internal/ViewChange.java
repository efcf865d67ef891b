package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;

/**
 * A member's own view that has changed, and its conversation with the {@code rev} that this took.
 */
public record ViewChange(Conversation conversation, Membership membership, OwnView view) {}
