package chat.parlor.application.event;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.List;

/**
 * Something that happened. Later releases add types, so ignore those that you do not know.
 *
 * <p>Recipients who may see the same are handed the same immutable object, so a transport can
 * encode it once.
 *
 * <p>Nobody is told of a message that they have hidden or cleared, and the plain members of a
 * channel are told nothing of one another.
 */
public interface Event {
  /** A message was sent. The sender is told too. */
  record MessageCreated(Message message) implements Event {}

  /** A message's text was replaced. */
  record MessageEdited(Message message) implements Event {}

  /** A message's text was erased. */
  record MessageDeleted(Message message) implements Event {}

  /** A message's reactions, pin or attachments changed. */
  record MessageUpdated(Message message) implements Event {}

  /** The user hid a message. Only they are told. */
  record MessageHidden(ConversationId conversationId, long rev, MessageId messageId)
      implements Event {}

  /**
   * These are now the user's own reactions to a message. Only they are told, just before its
   * update.
   */
  record MyReactionsChanged(
      ConversationId conversationId, long rev, MessageId messageId, List<String> emoji)
      implements Event {
    public MyReactionsChanged {
      emoji = List.copyOf(emoji);
    }
  }

  /**
   * The user changed their preferences, cleared the history, or took it off their list. Only they
   * are told.
   */
  record ViewUpdated(Conversation conversation, OwnView view) implements Event {}

  /** A room's settings changed. */
  record ConversationUpdated(Conversation conversation) implements Event {}

  /** A room was deleted. It is the last event of that conversation. */
  record ConversationDeleted(Conversation conversation) implements Event {}

  /**
   * An invitation was made, answered or revoked. Its invitee and its inviter are told. It takes no
   * {@code rev}, so a client that was away lists the invitations afresh.
   */
  record InvitationUpdated(InvitationView invitation) implements Event {}

  /** A member's role changed. */
  record MemberUpdated(Member member) implements Event {}

  /** Someone joined. For the joiner it is the first event of that conversation. */
  record MemberJoined(Member member) implements Event {}

  /** Someone left or was removed. For the leaver it is the last event of that conversation. */
  record MemberLeft(Member member) implements Event {}

  /**
   * The user's own profile or privacy changed, or what they may see of someone with whom they share
   * a conversation of up to 100 members.
   */
  record UserUpdated(User user) implements Event {}

  /** A member's markers moved. Others are told only in conversations of up to 100 members. */
  record Receipt(Membership membership) implements Event {}

  /** Another member is typing, in a conversation of up to 100 members. */
  record Typing(ConversationId conversationId, UserId userId) implements Event {}

  /** Someone with whom the user shares a conversation of up to 100 members came or went. */
  record PresenceChanged(UserId userId, Presence presence) implements Event {}
}
