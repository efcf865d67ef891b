package chat.parlor.http.internal.account;

import chat.parlor.Actor;
import chat.parlor.application.user.OwnProfile;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.Privacy;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.UserJson;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A profile as its owner sees it. */
record OwnUserJson(
    @JsonUnwrapped UserJson user,
    PrivacyJson privacy,
    @Nullable String email,
    boolean emailVerified,
    @Nullable String pendingEmail,
    boolean twofaEnabled) {

  record PrivacyJson(String directMessages, String lastSeen, String avatar, String invites) {
    static PrivacyJson of(Privacy privacy) {
      return new PrivacyJson(
          Choices.name(privacy.directMessagesFrom()),
          Choices.name(privacy.lastSeenShownTo()),
          Choices.name(privacy.avatarShownTo()),
          Choices.name(privacy.invitesFrom()));
    }
  }

  static OwnUserJson of(Actor user) {
    OwnProfile profile = user.profile().get();
    Optional<Account> account = profile.account();
    return new OwnUserJson(
        UserJson.of(profile.user()),
        PrivacyJson.of(profile.privacy()),
        account.map(Account::email).orElse(null),
        account.map(Account::emailVerified).orElse(false),
        account.flatMap(Account::pendingEmail).orElse(null),
        account.map(Account::hasSecondFactor).orElse(false));
  }
}
