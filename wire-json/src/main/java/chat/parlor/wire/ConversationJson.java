package chat.parlor.wire;

import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.User;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A conversation, as one member sees it. Only a direct one has a {@code user}. */
public record ConversationJson(
    UUID id,
    String kind,
    @Nullable String name,
    @Nullable String description,
    Instant createdAt,
    int memberCount,
    long rev,
    long lastSeq,
    String role,
    long readSeq,
    long deliveredSeq,
    long unreadCount,
    @Nullable MessageJson lastMessage,
    @Nullable Other user) {

  public static ConversationJson of(ConversationView view) {
    Conversation shared = view.conversation();
    Membership own = view.membership();
    return new ConversationJson(
        shared.id().value(),
        shared.kind().name().toLowerCase(Locale.ROOT),
        shared.name().orElse(null),
        shared.description().orElse(null),
        shared.createdAt(),
        shared.memberCount(),
        shared.rev(),
        shared.lastSeq(),
        own.role().name().toLowerCase(Locale.ROOT),
        own.readSeq(),
        own.deliveredSeq(),
        view.unreadCount(),
        view.lastMessage().map(MessageJson::of).orElse(null),
        view.other().map(Other::of).orElse(null));
  }

  /** The other side of a direct conversation, with their markers. */
  public record Other(
      UUID id,
      String username,
      String displayName,
      @Nullable String avatarUrl,
      boolean online,
      @Nullable Instant lastSeen,
      long readSeq,
      long deliveredSeq) {

    static Other of(Member member) {
      User user = member.user();
      return new Other(
          user.id().value(),
          user.username(),
          user.displayName(),
          user.avatarUrl().orElse(null),
          member.presence().isOnline(),
          member.presence().lastSeen().orElse(null),
          member.membership().readSeq(),
          member.membership().deliveredSeq());
    }
  }
}
