package chat.parlor.application.internal.notice;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * One thing that subscribers may have to hear of. It holds all that decides who does, so that any
 * node can tell its own without asking the database.
 */
public sealed interface Notice {
  /** The address that every node listens for. */
  UUID EVERY_NODE = new UUID(0, 0);

  /** The nodes that listen for any of these ids, of conversations or of users, need this. */
  Set<UUID> addresses();

  /** It has a place in the order of a conversation. */
  sealed interface Placed extends Notice {
    ConversationId conversationId();

    /** The {@code rev} that subscribers must have reached before they hear this. */
    long after();

    @Override
    default Set<UUID> addresses() {
      return Set.of(conversationId().value());
    }
  }

  /** It takes the {@code rev} that follows {@link #after}. */
  sealed interface Change extends Placed {
    long rev();

    @Override
    default long after() {
      return rev() - 1;
    }
  }

  /** For the members, but for those who are {@code blind} to the message. */
  record MessageChanged(Kind kind, Message message, Set<UserId> blind) implements Change {
    /** What became of the message. */
    public enum Kind {
      CREATED,
      EDITED,
      DELETED,
      UPDATED
    }

    public static MessageChanged created(Message message) {
      return new MessageChanged(Kind.CREATED, message, Set.of());
    }

    @Override
    public ConversationId conversationId() {
      return message.conversationId();
    }

    @Override
    public long rev() {
      return message.rev();
    }

    /** About how many characters would take as much memory. A boxed number takes eight. */
    public int size() {
      int size = message.content().length();
      for (var file : message.attachments()) {
        size += 200 + file.fileName().length() + 8 * file.waveform().size();
      }
      return size;
    }

    public Event event() {
      return switch (kind) {
        case CREATED -> Event.MessageCreated.of(message);
        case EDITED -> Event.MessageEdited.of(message);
        case DELETED -> Event.MessageDeleted.of(message);
        case UPDATED -> Event.MessageUpdated.of(message);
      };
    }
  }

  /** For one member. The others skip its {@code rev}. */
  record ViewChanged(ConversationId conversationId, long rev, UserId user, OwnChange change)
      implements Change {
    public Event event() {
      return change.event(conversationId, rev);
    }
  }

  /** A room has new settings, or is gone. */
  record RoomChanged(Conversation room, boolean isDeleted) implements Change {
    @Override
    public ConversationId conversationId() {
      return room.id();
    }

    @Override
    public long rev() {
      return room.rev();
    }

    public Event event() {
      return isDeleted ? Event.ConversationDeleted.of(room) : Event.ConversationUpdated.of(room);
    }
  }

  /** Someone joined, left or has another role. */
  record MemberChanged(MembershipChange change, Portrait member, Optional<Instant> lastSeen)
      implements Change {
    @Override
    public ConversationId conversationId() {
      return change.conversation().id();
    }

    @Override
    public long rev() {
      return change.conversation().rev();
    }

    public UserId user() {
      return member.user().id();
    }

    public Event event(User shown, Presence presence) {
      var seen = Member.of(shown, change.membership(), presence);
      if (change.isJoin()) return Event.MemberJoined.of(seen);
      return change.membership().isActive()
          ? Event.MemberUpdated.of(seen)
          : Event.MemberLeft.of(seen);
    }

    /** The node of one who joins does not yet listen for the conversation. */
    @Override
    public Set<UUID> addresses() {
      return change.isJoin()
          ? Set.of(conversationId().value(), user().value())
          : Set.of(conversationId().value());
    }
  }

  /** A member's markers moved. Unless that {@code isCarried} to the others, only they hear it. */
  record Receipt(Membership member, long after, boolean isCarried) implements Placed {
    @Override
    public ConversationId conversationId() {
      return member.conversationId();
    }

    @Override
    public Set<UUID> addresses() {
      return Set.of(isCarried ? conversationId().value() : member.userId().value());
    }
  }

  /** A member is typing. */
  record Typing(Membership member, long after, Exposure exposure) implements Placed {
    @Override
    public ConversationId conversationId() {
      return member.conversationId();
    }
  }

  /** A member whose change other nodes have just told of is online, which they could not know. */
  record Present(Membership member, Exposure exposure) implements Placed {
    @Override
    public ConversationId conversationId() {
      return member.conversationId();
    }

    @Override
    public long after() {
      return member.rev();
    }
  }

  /** An invitation was made, answered or revoked. */
  record InvitationChanged(Invitation invitation, Conversation room, Portrait inviter)
      implements Notice {
    public Event event(User shownInviter) {
      return Event.InvitationUpdated.of(InvitationView.of(invitation, room, shownInviter));
    }

    @Override
    public Set<UUID> addresses() {
      return Set.copyOf(List.of(invitation.inviteeId().value(), invitation.inviterId().value()));
    }
  }

  /** A user's profile, privacy or lists changed. */
  record PortraitChanged(
      Portrait before, Portrait after, List<Membership> memberships, Optional<Instant> lastSeen)
      implements Notice {
    public UserId user() {
      return after.user().id();
    }

    /** A node gets a copy for each of its addresses, and this grows with their number. */
    @Override
    public Set<UUID> addresses() {
      if (memberships.size() > 32) return Set.of(EVERY_NODE);
      var all = new HashSet<>(Set.of(user().value()));
      memberships.forEach(membership -> all.add(membership.conversationId().value()));
      return all;
    }
  }

  /** One login has ended, or with none named, all that the user has open. */
  record LoginEnded(UserId user, Optional<LoginId> login) implements Notice {
    @Override
    public Set<UUID> addresses() {
      return Set.of(user.value());
    }
  }

  /** A node lacks the changes from one {@code rev} to another, and asks whoever made them. */
  record Gap(ConversationId conversationId, long first, long last) implements Notice {
    public boolean holds(Change change) {
      return change.rev() >= first
          && change.rev() <= last
          && change.conversationId().equals(conversationId);
    }

    @Override
    public Set<UUID> addresses() {
      return Set.of(EVERY_NODE);
    }
  }

  /**
   * A user came or went. It does not say which, as two of these can overtake each other: whoever
   * hears it looks that up.
   */
  record PresenceMoved(UserId user, Optional<Instant> lastSeen) implements Notice {
    /** None of its own: its sender names the user's conversations. */
    @Override
    public Set<UUID> addresses() {
      return Set.of();
    }
  }
}
