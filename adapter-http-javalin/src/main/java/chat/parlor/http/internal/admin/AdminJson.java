package chat.parlor.http.internal.admin;

import chat.parlor.application.admin.UserEntry;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.SiteBan;
import chat.parlor.domain.user.UserId;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.UserJson;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What only administrators are shown. */
final class AdminJson {
  private AdminJson() {}

  record Entry(
      @JsonUnwrapped UserJson user,
      @Nullable String email,
      boolean emailVerified,
      boolean twofaEnabled,
      @Nullable Ban ban) {
    static Entry of(UserEntry entry) {
      var account = entry.account();
      return new Entry(
          UserJson.of(entry.user()),
          account.map(Account::email).orElse(null),
          account.filter(Account::emailVerified).isPresent(),
          account.filter(Account::hasSecondFactor).isPresent(),
          entry.user().ban().map(Ban::of).orElse(null));
    }
  }

  record Ban(String reason, Instant createdAt, @Nullable Instant expiresAt) {
    static Ban of(SiteBan ban) {
      return new Ban(ban.reason(), ban.createdAt(), ban.expiresAt().orElse(null));
    }
  }

  record Audit(
      long id,
      Instant createdAt,
      @Nullable UUID actorId,
      String action,
      @Nullable UUID userId,
      @Nullable UUID roomId,
      @Nullable String detail) {
    static Audit of(AuditEntry entry) {
      return new Audit(
          entry.number(),
          entry.createdAt(),
          entry.actorId().map(UserId::value).orElse(null),
          Choices.name(entry.action()),
          entry.userId().map(UserId::value).orElse(null),
          entry.roomId().map(ConversationId::value).orElse(null),
          entry.detail().orElse(null));
    }
  }

  record Figures(
      UserCounts users,
      RoomCounts rooms,
      MessageCounts messages,
      Connections connections,
      long uptimeSeconds) {
    static Figures of(Statistics all) {
      return new Figures(
          new UserCounts(all.users(), all.usersOnline(), all.usersCreatedToday()),
          new RoomCounts(all.rooms(), all.publicRooms(), all.activeRooms()),
          new MessageCounts(all.messages(), all.messagesToday(), all.messagesThisHour()),
          new Connections(all.logins(), all.subscriptions()),
          all.uptime().toSeconds());
    }
  }

  record UserCounts(long total, long online, long createdToday) {}

  record RoomCounts(long total, @JsonProperty("public") long open, long active) {}

  record MessageCounts(long total, long today, long thisHour) {}

  record Connections(long logins, long subscriptions) {}
}
