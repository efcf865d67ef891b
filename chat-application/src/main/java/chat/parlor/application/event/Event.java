package chat.parlor.application.event;

import chat.parlor.application.conversation.Member;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;

/**
 * Something that happened. Later releases add types, so ignore those that you do not know.
 *
 * <p>Every recipient is handed the same immutable object, so a transport can encode it once.
 */
public interface Event {
  /** A message was sent. The sender is told too. */
  record MessageCreated(Message message) implements Event {}

  /** A message's text was replaced. */
  record MessageEdited(Message message) implements Event {}

  /** A message's text was erased. */
  record MessageDeleted(Message message) implements Event {}

  /** Someone joined. For the joiner it is the first event of that conversation. */
  record MemberJoined(Member member) implements Event {}

  /** Someone left or was removed. For the leaver it is the last event of that conversation. */
  record MemberLeft(Member member) implements Event {}

  /** A member's markers moved. Others are told only in conversations of up to 100 members. */
  record Receipt(Membership membership) implements Event {}

  /** Another member is typing, in a conversation of up to 100 members. */
  record Typing(ConversationId conversationId, UserId userId) implements Event {}

  /** Someone with whom the user shares a conversation of up to 100 members came or went. */
  record PresenceChanged(UserId userId, Presence presence) implements Event {}
}
