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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened. Later releases add types, so ignore those that you do not know.
 *
 * <p>Events are immutable, and equal if they have the same type and say the same. Recipients who
 * may see the same are handed the same object, so a transport can encode it once. An event's {@code
 * toString} can show the text of a message.
 *
 * <p>Nobody is told of a message that they have hidden or cleared, and the plain members of a
 * channel are told nothing of one another.
 */
public interface Event {
  /** A message was sent. The sender is told too. */
  final class MessageCreated implements Event {
    private final Message message;

    private MessageCreated(Message message) {
      this.message = Objects.requireNonNull(message, "message");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MessageCreated of(Message message) {
      return new MessageCreated(message);
    }

    /** The new message, as every member sees it. */
    public Message message() {
      return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MessageCreated that && message.equals(that.message);
    }

    @Override
    public int hashCode() {
      return message.hashCode();
    }

    @Override
    public String toString() {
      return "MessageCreated[message=" + message + "]";
    }
  }

  /** A message's text was replaced. */
  final class MessageEdited implements Event {
    private final Message message;

    private MessageEdited(Message message) {
      this.message = Objects.requireNonNull(message, "message");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MessageEdited of(Message message) {
      return new MessageEdited(message);
    }

    /** The whole message, with its new text and {@code rev}. */
    public Message message() {
      return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MessageEdited that && message.equals(that.message);
    }

    @Override
    public int hashCode() {
      return message.hashCode();
    }

    @Override
    public String toString() {
      return "MessageEdited[message=" + message + "]";
    }
  }

  /** A message's text was erased, with its files, reactions and pin. */
  final class MessageDeleted implements Event {
    private final Message message;

    private MessageDeleted(Message message) {
      this.message = Objects.requireNonNull(message, "message");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MessageDeleted of(Message message) {
      return new MessageDeleted(message);
    }

    /** What is left of the message, which keeps its {@code seq}. */
    public Message message() {
      return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MessageDeleted that && message.equals(that.message);
    }

    @Override
    public int hashCode() {
      return message.hashCode();
    }

    @Override
    public String toString() {
      return "MessageDeleted[message=" + message + "]";
    }
  }

  /** A message's reactions, pin or attachments changed. */
  final class MessageUpdated implements Event {
    private final Message message;

    private MessageUpdated(Message message) {
      this.message = Objects.requireNonNull(message, "message");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MessageUpdated of(Message message) {
      return new MessageUpdated(message);
    }

    /** The whole message, as it is after the change. */
    public Message message() {
      return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MessageUpdated that && message.equals(that.message);
    }

    @Override
    public int hashCode() {
      return message.hashCode();
    }

    @Override
    public String toString() {
      return "MessageUpdated[message=" + message + "]";
    }
  }

  /** The user hid a message. Only they are told. */
  final class MessageHidden implements Event {
    private final ConversationId conversationId;
    private final long rev;
    private final MessageId messageId;

    private MessageHidden(ConversationId conversationId, long rev, MessageId messageId) {
      this.conversationId = Objects.requireNonNull(conversationId, "conversationId");
      this.rev = rev;
      this.messageId = Objects.requireNonNull(messageId, "messageId");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MessageHidden of(ConversationId conversationId, long rev, MessageId messageId) {
      return new MessageHidden(conversationId, rev, messageId);
    }

    /** The conversation that the message is in. */
    public ConversationId conversationId() {
      return conversationId;
    }

    /** The conversation's {@code rev} that the hiding took. */
    public long rev() {
      return rev;
    }

    /** The message that the user will see no more. */
    public MessageId messageId() {
      return messageId;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MessageHidden that
          && conversationId.equals(that.conversationId)
          && rev == that.rev
          && messageId.equals(that.messageId);
    }

    @Override
    public int hashCode() {
      return Objects.hash(conversationId, rev, messageId);
    }

    @Override
    public String toString() {
      return "MessageHidden[conversationId="
          + conversationId
          + ", rev="
          + rev
          + ", messageId="
          + messageId
          + "]";
    }
  }

  /**
   * The user's own reactions to a message changed. Only they are told, just before the {@link
   * MessageUpdated} that has the new counts.
   */
  final class MyReactionsChanged implements Event {
    private final ConversationId conversationId;
    private final long rev;
    private final MessageId messageId;
    private final List<String> myReactions;

    private MyReactionsChanged(
        ConversationId conversationId, long rev, MessageId messageId, List<String> myReactions) {
      this.conversationId = Objects.requireNonNull(conversationId, "conversationId");
      this.rev = rev;
      this.messageId = Objects.requireNonNull(messageId, "messageId");
      this.myReactions = List.copyOf(myReactions);
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MyReactionsChanged of(
        ConversationId conversationId, long rev, MessageId messageId, List<String> myReactions) {
      return new MyReactionsChanged(conversationId, rev, messageId, myReactions);
    }

    /** The conversation that the message is in. */
    public ConversationId conversationId() {
      return conversationId;
    }

    /** The conversation's {@code rev} that this took, which is one below the message's. */
    public long rev() {
      return rev;
    }

    /** The message that the user reacted to. */
    public MessageId messageId() {
      return messageId;
    }

    /** All the emoji that the user now has on the message. Empty if they took the last one off. */
    public List<String> myReactions() {
      return myReactions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MyReactionsChanged that
          && conversationId.equals(that.conversationId)
          && rev == that.rev
          && messageId.equals(that.messageId)
          && myReactions.equals(that.myReactions);
    }

    @Override
    public int hashCode() {
      return Objects.hash(conversationId, rev, messageId, myReactions);
    }

    @Override
    public String toString() {
      return "MyReactionsChanged[conversationId="
          + conversationId
          + ", rev="
          + rev
          + ", messageId="
          + messageId
          + ", myReactions="
          + myReactions
          + "]";
    }
  }

  /**
   * The user changed their preferences for a conversation, cleared its history, took it off their
   * list or put it back. Only they are told.
   */
  final class ViewUpdated implements Event {
    private final Conversation conversation;
    private final OwnView ownView;

    private ViewUpdated(Conversation conversation, OwnView ownView) {
      this.conversation = Objects.requireNonNull(conversation, "conversation");
      this.ownView = Objects.requireNonNull(ownView, "ownView");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static ViewUpdated of(Conversation conversation, OwnView ownView) {
      return new ViewUpdated(conversation, ownView);
    }

    /** The conversation, at the {@code rev} that this took. */
    public Conversation conversation() {
      return conversation;
    }

    /** The user's whole view, as it is after the change. */
    public OwnView ownView() {
      return ownView;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ViewUpdated that
          && conversation.equals(that.conversation)
          && ownView.equals(that.ownView);
    }

    @Override
    public int hashCode() {
      return Objects.hash(conversation, ownView);
    }

    @Override
    public String toString() {
      return "ViewUpdated[conversation=" + conversation + ", ownView=" + ownView + "]";
    }
  }

  /** A room's settings changed. */
  final class ConversationUpdated implements Event {
    private final Conversation conversation;

    private ConversationUpdated(Conversation conversation) {
      this.conversation = Objects.requireNonNull(conversation, "conversation");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static ConversationUpdated of(Conversation conversation) {
      return new ConversationUpdated(conversation);
    }

    /** The room, with its new settings and {@code rev}. */
    public Conversation conversation() {
      return conversation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ConversationUpdated that && conversation.equals(that.conversation);
    }

    @Override
    public int hashCode() {
      return conversation.hashCode();
    }

    @Override
    public String toString() {
      return "ConversationUpdated[conversation=" + conversation + "]";
    }
  }

  /** A room was deleted. It is the last event of that conversation. */
  final class ConversationDeleted implements Event {
    private final Conversation conversation;

    private ConversationDeleted(Conversation conversation) {
      this.conversation = Objects.requireNonNull(conversation, "conversation");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static ConversationDeleted of(Conversation conversation) {
      return new ConversationDeleted(conversation);
    }

    /** The room as it last was, at the {@code rev} of its deletion. */
    public Conversation conversation() {
      return conversation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ConversationDeleted that && conversation.equals(that.conversation);
    }

    @Override
    public int hashCode() {
      return conversation.hashCode();
    }

    @Override
    public String toString() {
      return "ConversationDeleted[conversation=" + conversation + "]";
    }
  }

  /**
   * An invitation was made, answered or revoked. Its invitee is told, and so is its inviter while
   * they are in the room. It takes no {@code rev}, so a client that was away lists the invitations
   * afresh.
   */
  final class InvitationUpdated implements Event {
    private final InvitationView invitation;

    private InvitationUpdated(InvitationView invitation) {
      this.invitation = Objects.requireNonNull(invitation, "invitation");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static InvitationUpdated of(InvitationView invitation) {
      return new InvitationUpdated(invitation);
    }

    /** The invitation with its new status, its room and its inviter. */
    public InvitationView invitation() {
      return invitation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof InvitationUpdated that && invitation.equals(that.invitation);
    }

    @Override
    public int hashCode() {
      return invitation.hashCode();
    }

    @Override
    public String toString() {
      return "InvitationUpdated[invitation=" + invitation + "]";
    }
  }

  /** Someone joined. For the joiner it is the first event of that conversation. */
  final class MemberJoined implements Event {
    private final Member member;

    private MemberJoined(Member member) {
      this.member = Objects.requireNonNull(member, "member");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MemberJoined of(Member member) {
      return new MemberJoined(member);
    }

    /** The new member, whose membership names the conversation and the {@code rev}. */
    public Member member() {
      return member;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MemberJoined that && member.equals(that.member);
    }

    @Override
    public int hashCode() {
      return member.hashCode();
    }

    @Override
    public String toString() {
      return "MemberJoined[member=" + member + "]";
    }
  }

  /** A member's role changed. */
  final class MemberUpdated implements Event {
    private final Member member;

    private MemberUpdated(Member member) {
      this.member = Objects.requireNonNull(member, "member");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MemberUpdated of(Member member) {
      return new MemberUpdated(member);
    }

    /** The member, whose membership has the new role and the {@code rev}. */
    public Member member() {
      return member;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MemberUpdated that && member.equals(that.member);
    }

    @Override
    public int hashCode() {
      return member.hashCode();
    }

    @Override
    public String toString() {
      return "MemberUpdated[member=" + member + "]";
    }
  }

  /** Someone left or was removed. For the leaver it is the last event of that conversation. */
  final class MemberLeft implements Event {
    private final Member member;

    private MemberLeft(Member member) {
      this.member = Objects.requireNonNull(member, "member");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static MemberLeft of(Member member) {
      return new MemberLeft(member);
    }

    /** The former member, whose membership says when it ended and at which {@code rev}. */
    public Member member() {
      return member;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MemberLeft that && member.equals(that.member);
    }

    @Override
    public int hashCode() {
      return member.hashCode();
    }

    @Override
    public String toString() {
      return "MemberLeft[member=" + member + "]";
    }
  }

  /**
   * The user's own profile or privacy changed, or what they may see of someone with whom they share
   * a conversation of up to 100 members. It takes no {@code rev}.
   */
  final class UserUpdated implements Event {
    private final User user;

    private UserUpdated(User user) {
      this.user = Objects.requireNonNull(user, "user");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static UserUpdated of(User user) {
      return new UserUpdated(user);
    }

    /** The whole profile, as the recipient may see it. */
    public User user() {
      return user;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof UserUpdated that && user.equals(that.user);
    }

    @Override
    public int hashCode() {
      return user.hashCode();
    }

    @Override
    public String toString() {
      return "UserUpdated[user=" + user + "]";
    }
  }

  /**
   * A member's markers moved. That member is told, and so are the others in a conversation of up to
   * 100 members. It takes no {@code rev}.
   */
  final class Receipt implements Event {
    private final Membership membership;

    private Receipt(Membership membership) {
      this.membership = Objects.requireNonNull(membership, "membership");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static Receipt of(Membership membership) {
      return new Receipt(membership);
    }

    /** The membership, with both markers as they now stand. */
    public Membership membership() {
      return membership;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Receipt that && membership.equals(that.membership);
    }

    @Override
    public int hashCode() {
      return membership.hashCode();
    }

    @Override
    public String toString() {
      return "Receipt[membership=" + membership + "]";
    }
  }

  /**
   * Another member is typing, in a conversation of up to 100 members. It is not stored, and no
   * event says that they have stopped.
   */
  final class Typing implements Event {
    private final ConversationId conversationId;
    private final UserId userId;

    private Typing(ConversationId conversationId, UserId userId) {
      this.conversationId = Objects.requireNonNull(conversationId, "conversationId");
      this.userId = Objects.requireNonNull(userId, "userId");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static Typing of(ConversationId conversationId, UserId userId) {
      return new Typing(conversationId, userId);
    }

    /** The conversation in which they are typing. */
    public ConversationId conversationId() {
      return conversationId;
    }

    /** The member who is typing, who is never the recipient. */
    public UserId userId() {
      return userId;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Typing that
          && conversationId.equals(that.conversationId)
          && userId.equals(that.userId);
    }

    @Override
    public int hashCode() {
      return Objects.hash(conversationId, userId);
    }

    @Override
    public String toString() {
      return "Typing[conversationId=" + conversationId + ", userId=" + userId + "]";
    }
  }

  /**
   * Someone with whom the user shares a conversation of up to 100 members came or went. It takes no
   * {@code rev}.
   */
  final class PresenceChanged implements Event {
    private final UserId userId;
    private final Presence presence;

    private PresenceChanged(UserId userId, Presence presence) {
      this.userId = Objects.requireNonNull(userId, "userId");
      this.presence = Objects.requireNonNull(presence, "presence");
    }

    /** Makes one without announcing it, as for a test of a listener. */
    public static PresenceChanged of(UserId userId, Presence presence) {
      return new PresenceChanged(userId, presence);
    }

    /** The user who came or went. */
    public UserId userId() {
      return userId;
    }

    /** Their presence, as the recipient may see it. */
    public Presence presence() {
      return presence;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof PresenceChanged that
          && userId.equals(that.userId)
          && presence.equals(that.presence);
    }

    @Override
    public int hashCode() {
      return Objects.hash(userId, presence);
    }

    @Override
    public String toString() {
      return "PresenceChanged[userId=" + userId + ", presence=" + presence + "]";
    }
  }
}
