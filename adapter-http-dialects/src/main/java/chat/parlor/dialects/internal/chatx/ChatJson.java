package chat.parlor.dialects.internal.chatx;

import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A chat with its participants. The two records within are chats as their lists show them. */
record ChatJson(
    long chatId,
    String type,
    String name,
    long creatorId,
    List<Participant> participants,
    Instant createdAt) {

  record Participant(long userId, String username, @Nullable String imagePath, Instant joinedAt) {
    static Participant of(User user, Membership membership) {
      return new Participant(
          user.number(), user.username(), ImagePaths.of(user), membership.joinedAt());
    }

    static Participant of(Member member) {
      return of(member.user(), member.membership());
    }
  }

  record Direct(
      long chatId,
      long otherUserId,
      String otherUsername,
      @Nullable String otherUserImage,
      @Nullable String lastMessageText,
      @Nullable Instant lastMessageSentAt,
      long unreadCount) {
    static Direct of(ConversationView view) {
      var other = view.other().orElseThrow().user();
      return new Direct(
          view.conversation().number(),
          other.number(),
          other.username(),
          ImagePaths.of(other),
          view.lastMessage().map(Message::content).orElse(null),
          view.lastMessage().map(Message::createdAt).orElse(null),
          view.unreadCount());
    }
  }

  record Group(
      long chatId,
      String name,
      long creatorId,
      int participantCount,
      @Nullable String lastMessageText,
      @Nullable Instant lastMessageSentAt,
      long unreadCount) {
    static Group of(ConversationView view, Map<UserId, User> creators) {
      var room = view.conversation();
      return new Group(
          room.number(),
          room.name().orElseThrow(),
          Objects.requireNonNull(creators.get(room.createdBy())).number(),
          room.memberCount(),
          view.lastMessage().map(Message::content).orElse(null),
          view.lastMessage().map(Message::createdAt).orElse(null),
          view.unreadCount());
    }
  }
}
