package chat.parlor.application.internal.account;

import chat.parlor.application.account.Device;
import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Endings;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.account.MailToken.Purpose;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.Mailing;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;

/** What the tokens in mailed links do. */
record MailedLinks(Core core, Passwords passwords, Post post) {
  void verifyEmail(String token) {
    String tokenHash = Secrets.hash(token);
    var user = ownerOf(tokenHash, Purpose.VERIFY_EMAIL);
    var before =
        core.writer()
            .run(
                null,
                Command.of(
                    batch -> {
                      var account = lock(batch, user);
                      var proven =
                          Mailing.proven(account, good(batch, tokenHash, Purpose.VERIFY_EMAIL));
                      requireFree(batch, user, proven.email());
                      save(batch, account, proven);
                      batch.mailTokens().delete(user, Purpose.VERIFY_EMAIL);
                      return account;
                    }));
    if (before.pendingEmail().isPresent()) post.tell(before, Letter.EMAIL_CHANGED);
  }

  void resetPassword(String token, String password, Device device) {
    passwords.checkNew("new_password", password);
    String tokenHash = Secrets.hash(token);
    var user = ownerOf(tokenHash, Purpose.RESET_PASSWORD);
    String hash = passwords.hash(password);
    // Not counted against the user: a stolen login that floods the queue must not prevent this.
    var reset =
        core.writer()
            .run(
                null,
                Command.of(
                    batch -> {
                      var account = lock(batch, user);
                      var proven =
                          Mailing.proven(account, good(batch, tokenHash, Purpose.RESET_PASSWORD));
                      voidAll(batch, user);
                      batch.accounts().update(proven);
                      batch.accounts().setPasswordHash(user, hash);
                      Endings.endAllLogins(batch, user);
                      // Else strangers who keep guessing could lock the owner out again at once.
                      // With a second factor, each reset from a new network would buy guesses at
                      // codes.
                      if (!proven.hasSecondFactor()) Place.remember(batch, user, device);
                      return proven;
                    }));
    post.tell(reset, Letter.PASSWORD_CHANGED);
  }

  /**
   * Stores a changed account. If it has a new address, the links that went to the old one are void.
   */
  static void save(Batch batch, Account before, Account after) {
    if (!after.email().equals(before.email())) {

      voidAll(batch, after.userId());
    } else if (!after.pendingEmail().equals(before.pendingEmail())) {
      batch.mailTokens().delete(after.userId(), Purpose.VERIFY_EMAIL);
    }
    batch.accounts().update(after);
  }

  /**
   * Refuses an address that is another user's. If it is taken after this, the unique key fails the
   * batch.
   */
  static void requireFree(Stores stores, UserId user, String email) {
    var owner = stores.accounts().findByEmail(email).map(Account::userId);
    if (owner.isPresent() && !owner.get().equals(user)) throw Refusals.emailTaken();
  }

  private static Account lock(Batch batch, UserId user) {
    return batch.accounts().lock(user).orElseThrow(AccountRefusals::invalidMailToken);
  }

  private static void voidAll(Batch batch, UserId user) {
    for (var purpose : Purpose.values()) batch.mailTokens().delete(user, purpose);
  }

  /** Read first, so that a wrong token costs neither a hash nor a place in the writer's queue. */
  private UserId ownerOf(String tokenHash, Purpose purpose) {
    return core.read(stores -> good(stores, tokenHash, purpose)).userId();
  }

  private MailToken good(Stores stores, String tokenHash, Purpose purpose) {
    var token = stores.mailTokens().find(tokenHash).orElseThrow(AccountRefusals::invalidMailToken);
    return stores
        .accounts()
        .find(token.userId())
        .filter(account -> Mailing.isGood(token, account, purpose, core.now()))
        .map(account -> token)
        .orElseThrow(AccountRefusals::invalidMailToken);
  }
}
