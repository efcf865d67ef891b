package chat.parlor.application.internal.account;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.account.SecondFactor;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.core.Endings;
import chat.parlor.application.internal.erasure.UserDeletion;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.user.ProfileChange;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.account.internal.Mailing;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;

/** A user's logins, password and email. */
record OwnAccountUseCases(
    Holder holder,
    Filing filing,
    Passwords passwords,
    Post post,
    SecondFactor secondFactor,
    boolean requiresVerifiedEmail)
    implements OwnAccount {
  private static final Pattern CURSOR = Pattern.compile("[0-9a-f-]{36}");

  @Override
  public Page<Login> logins(PageRequest page) {
    if (!page.cursor().stream().allMatch(CURSOR.asMatchPredicate())) throw Slice.badCursor();
    var now = holder.core().now();
    var logins =
        holder.core().read(stores -> stores.logins().ofUser(holder.user())).stream()
            .filter(login -> login.isLiveAt(now))
            .filter(
                login -> page.cursor().map(last -> rank(login).compareTo(last) < 0).orElse(true))
            .sorted(Comparator.comparing(OwnAccountUseCases::rank).reversed());
    return Slice.of(logins.toList(), page, OwnAccountUseCases::rank);
  }

  @Override
  public void endLogin(LoginId id) {
    holder.change(
        (batch, account) ->
            batch
                .logins()
                .find(id)
                .map(
                    login -> {
                      if (!login.userId().equals(holder.user())) {
                        throw AccountRefusals.loginNotFound();
                      }
                      return Endings.end(batch, login);
                    }));
  }

  @Override
  public void endAllLogins() {
    holder.change(
        (batch, account) -> {
          Endings.endAllLogins(batch, holder.user());
          return account;
        });
  }

  @Override
  public void changePassword(String currentPassword, String newPassword) {
    passwords.checkNew("new_password", newPassword);
    var proof = passwords.confirm(holder.user(), currentPassword, holder.device());
    String hash = passwords.hash(newPassword);
    var changed =
        holder.change(
            (batch, account) -> {
              proof.lock(batch);
              batch.mailTokens().delete(holder.user(), MailToken.Purpose.RESET_PASSWORD);
              // Whoever knew the old password may have asked for the pending address.
              MailedLinks.save(batch, account, account.toBuilder().pendingEmail(null).build());
              batch.accounts().setPasswordHash(holder.user(), hash);
              Endings.endLoginsBut(batch, holder.user(), holder.login());
              // A stolen copy of this login's token must not outlive the old password for long.
              Optional.ofNullable(holder.login()).ifPresent(batch.logins()::barRenewal);
              return account;
            });
    post.tell(changed, Letter.PASSWORD_CHANGED);
  }

  @Override
  public Account changeEmail(String currentPassword, String email, ProfileUpdate alongside) {
    var address = new Email(email);
    var proof = passwords.confirm(holder.user(), currentPassword, holder.device());
    var profile = ProfileChange.prepare(holder.core(), filing, holder.user(), alongside);
    var before =
        holder.change(
            (batch, account) -> {
              proof.lock(batch);
              MailedLinks.requireFree(batch, holder.user(), address.value());
              profile.apply(batch);
              MailedLinks.save(
                  batch, account, Mailing.change(account, address, requiresVerifiedEmail));
              return account;
            });
    var after = Mailing.change(before, address, requiresVerifiedEmail);
    if (!address.value().equals(before.email())) {
      post.tell(
          before, after.pendingEmail().isPresent() ? Letter.EMAIL_CHANGING : Letter.EMAIL_CHANGED);
      post.verify(after);
    }
    return after;
  }

  @Override
  public void delete(String password) {
    var proof = passwords.confirm(holder.user(), password, holder.device());
    UserDeletion.run(holder.core(), holder.user(), holder.user(), proof::lock);
  }

  /** Ids rise with time, and so does their text. */
  private static String rank(Login login) {
    return login.id().toString();
  }
}
