package chat.parlor.wire.internal;

import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.User;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A conversation, as one member sees it. Only a direct one has a {@code user}. */
public record ConversationJson(
    @JsonUnwrapped SharedJson shared,
    @JsonUnwrapped OwnViewJson ownView,
    String role,
    long joinedSeq,
    long readSeq,
    long deliveredSeq,
    long unreadCount,
    long unreadMentions,
    @Nullable MessageJson lastMessage,
    @Nullable Other user) {

  public static ConversationJson of(ConversationView view) {
    Membership own = view.membership();
    return new ConversationJson(
        SharedJson.of(view.conversation()),
        OwnViewJson.of(view.ownView(), view.conversation()),
        Choices.name(own.role()),
        own.joinedSeq(),
        own.readSeq(),
        own.deliveredSeq(),
        view.unreadCount(),
        view.unreadMentions(),
        view.lastMessage().map(MessageJson::of).orElse(null),
        view.other().map(Other::of).orElse(null));
  }

  /** The other side of a direct conversation, with their markers. */
  public record Other(
      UUID id,
      String username,
      String displayName,
      @Nullable String avatarUrl,
      boolean deleted,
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
          user.isDeleted(),
          member.presence().isOnline(),
          member.presence().lastSeen().orElse(null),
          member.membership().readSeq(),
          member.membership().deliveredSeq());
    }
  }
}
