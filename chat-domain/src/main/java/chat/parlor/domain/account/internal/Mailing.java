package chat.parlor.domain.account.internal;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.account.MailToken.Purpose;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The rules for an account's address, and for the tokens that are mailed to it. */
public final class Mailing {
  /** How many mails of one kind an address gets before it is left in peace. */
  public static final int MAX_OF_A_KIND = 5;

  /**
   * For how long. The last link outlasts it, so a stranger's requests never leave the owner none.
   */
  public static final Duration PEACE = Duration.ofMinutes(15);

  private Mailing() {}

  public static Duration lifetime(Purpose purpose) {
    return purpose == Purpose.RESET_PASSWORD ? Duration.ofMinutes(30) : Duration.ofHours(24);
  }

  /** Where a link for this purpose goes. Empty if there is nothing to verify. */
  public static Optional<String> recipient(Account account, Purpose purpose) {
    if (purpose == Purpose.RESET_PASSWORD) return Optional.of(account.email());
    return account
        .pendingEmail()
        .or(() -> account.emailVerified() ? Optional.empty() : Optional.of(account.email()));
  }

  public static MailToken issue(UserId user, Purpose purpose, String email, Instant now) {
    return MailToken.builder()
        .userId(user)
        .purpose(purpose)
        .email(email)
        .expiresAt(now.plus(lifetime(purpose)))
        .build();
  }

  /** A token is good only while a new one would go to the same address. */
  public static boolean isGood(MailToken token, Account account, Purpose purpose, Instant now) {
    return token.purpose() == purpose
        && now.isBefore(token.expiresAt())
        && recipient(account, purpose).equals(Optional.of(token.email()));
  }

  /**
   * The account after its owner has asked for {@code email}. Where signing in needs a verified
   * address, the old one serves until the new one is verified, so a typo locks nobody out. Asking
   * for the present address withdraws a pending one.
   */
  public static Account change(Account account, Email email, boolean requiresVerifiedEmail) {
    var changed = account.toBuilder().pendingEmail(null);
    if (email.value().equals(account.email())) return changed.build();
    if (requiresVerifiedEmail) return changed.pendingEmail(email.value()).build();
    return changed.email(email.value()).emailVerified(false).build();
  }

  /** The account after a token has shown that its owner reads that address. */
  public static Account proven(Account account, MailToken token) {
    return account.toBuilder().email(token.email()).emailVerified(true).pendingEmail(null).build();
  }
}
