package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.user.OwnProfile;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.wire.internal.Choices;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user. What the caller may not know of their account and their settings is null. */
record UserJson(
    @JsonUnwrapped Brief brief,
    @Nullable String bio,
    @Nullable Boolean emailVerified,
    @Nullable Boolean twofaEnabled,
    @JsonUnwrapped Settings settings,
    Instant createdAt,
    Instant updatedAt) {

  /** A user in a list. */
  record Brief(
      long id, String name, String username, @Nullable String email, @Nullable String avatarUrl) {
    static List<Brief> all(Actor caller, List<User> users) {
      var accounts = accounts(caller, users);
      return users.stream()
          .map(user -> of(user, Optional.ofNullable(accounts.get(user.id()))))
          .toList();
    }

    private static Brief of(User user, Optional<Account> account) {
      return new Brief(
          user.number(),
          user.displayName(),
          user.username(),
          account.map(Account::email).orElse(null),
          user.avatarUrl().orElse(null));
    }
  }

  record Settings(
      @Nullable Boolean allowPrivateMessages,
      @Nullable String privacyPrivateMessages,
      @Nullable String privacyLastSeen,
      @Nullable String privacyAvatar,
      @Nullable String privacyGroupInvites) {
    private static final Settings UNKNOWN = new Settings(null, null, null, null, null);

    private static Settings of(Privacy privacy) {
      return new Settings(
          privacy.directMessagesFrom() != Circle.NOBODY,
          Choices.name(privacy.directMessagesFrom()),
          Choices.name(privacy.lastSeenShownTo()),
          Choices.name(privacy.avatarShownTo()),
          Choices.name(privacy.invitesFrom()));
    }
  }

  static UserJson own(OwnProfile profile) {
    return of(profile.user(), profile.account(), Settings.of(profile.privacy()));
  }

  static UserJson other(Actor caller, User user) {
    var account = accounts(caller, List.of(user)).get(user.id());
    return of(user, Optional.ofNullable(account), Settings.UNKNOWN);
  }

  private static UserJson of(User user, Optional<Account> account, Settings settings) {
    return new UserJson(
        Brief.of(user, account),
        user.bio().orElse(null),
        account.map(Account::emailVerified).orElse(null),
        account.map(Account::hasSecondFactor).orElse(null),
        settings,
        user.createdAt(),
        user.updatedAt());
  }

  /** The accounts that the core shows the caller: their own, and to an administrator any. */
  private static Map<UserId, Account> accounts(Actor caller, List<User> users) {
    var own = caller.profile().get();
    if (own.user().role() == SiteRole.ADMIN) {
      return caller.administration().accounts(users.stream().map(User::id).toList());
    }
    return own.account().map(account -> Map.of(caller.id(), account)).orElse(Map.of());
  }
}
