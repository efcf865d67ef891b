package chat.parlor.wire.internal;

import chat.parlor.application.conversation.Member;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.User;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A present or former member of a conversation. */
public record MemberJson(
    UUID conversationId,
    UUID userId,
    String username,
    String displayName,
    @Nullable String avatarUrl,
    boolean deleted,
    String role,
    Instant joinedAt,
    @Nullable Instant leftAt,
    boolean online,
    @Nullable Instant lastSeen,
    long readSeq,
    long deliveredSeq,
    long rev) {

  public static MemberJson of(Member member) {
    User user = member.user();
    Membership membership = member.membership();
    return new MemberJson(
        membership.conversationId().value(),
        user.id().value(),
        user.username(),
        user.displayName(),
        user.avatarUrl().orElse(null),
        user.isDeleted(),
        Choices.name(membership.role()),
        membership.joinedAt(),
        membership.leftAt().orElse(null),
        member.presence().isOnline(),
        member.presence().lastSeen().orElse(null),
        membership.readSeq(),
        membership.deliveredSeq(),
        membership.rev());
  }
}
