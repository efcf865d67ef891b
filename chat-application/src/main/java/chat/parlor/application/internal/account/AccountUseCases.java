package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.AccountPolicy;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.account.Registration;
import chat.parlor.application.account.RenewableGrant;
import chat.parlor.application.identity.Caller;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The parts of accounts, put together. */
public final class AccountUseCases implements Accounts {
  private final Core core;
  private final Filing filing;
  private final AccountOptions options;
  private final Passwords passwords;
  private final Codes codes;
  private final Post post;
  private final SignIn signIn;
  private final MailedLinks links;

  private record Policy(
      boolean hasOpenRegistration, int passwordMinLength, boolean requiresVerifiedEmail)
      implements AccountPolicy {}

  public AccountUseCases(
      Core core, Filing filing, AccountOptions options, UnaryOperator<AttemptCounter> sharing) {
    if (options.requiresVerifiedEmail() && options.mailer().isEmpty()) {
      throw new IllegalStateException(
          "Required verification needs mail. Add withMail to the options.");
    }
    this.core = core;
    this.filing = filing;
    this.options = options;
    var counter = sharing.apply(new LocalAttempts());
    var guesses = new Guesses(counter, core.clock());
    passwords = new Passwords(core, options, guesses);
    codes = new Codes(core, options, guesses);
    post = new Post(core, options, counter);
    signIn = new SignIn(core, options, passwords, codes);
    links = new MailedLinks(core, passwords, post);
  }

  @Override
  public Optional<AccountPolicy> policy() {
    return Optional.of(
        new Policy(
            options.hasOpenRegistration(),
            options.passwordMinLength(),
            options.requiresVerifiedEmail()));
  }

  @Override
  public User register(Registration form) {
    if (!options.hasOpenRegistration()) throw AccountRefusals.registrationClosed();
    return create(form, false, batch -> {}, (batch, user) -> user);
  }

  @Override
  public Grant login(Credentials credentials) {
    return signIn.login(credentials);
  }

  @Override
  public RenewableGrant loginRenewable(Credentials credentials) {
    return signIn.loginRenewable(credentials);
  }

  @Override
  public RenewableGrant renew(String token) {
    return signIn.renew(token);
  }

  @Override
  public Grant refresh(String refreshToken) {
    return signIn.refresh(refreshToken);
  }

  @Override
  public void logout(String refreshToken) {
    signIn.logout(refreshToken);
  }

  @Override
  public Login authenticate(String accessToken) {
    return signIn.authenticate(accessToken);
  }

  @Override
  public Optional<Account> find(UserId user) {
    return core.read(stores -> stores.accounts().find(user));
  }

  @Override
  public OwnAccount of(Caller caller, Device device) {
    return of(new Holder(core, caller.userId(), caller.loginId().orElse(null), device));
  }

  @Override
  public OwnAccount of(UserId user, Device device) {
    return of(new Holder(core, user, null, device));
  }

  @Override
  public void verifyEmail(String token) {
    links.verifyEmail(token);
  }

  @Override
  public void resendVerification(String email) {
    post.requestLink(new Email(email), MailToken.Purpose.VERIFY_EMAIL);
  }

  @Override
  public void forgotPassword(String email) {
    post.requestLink(new Email(email), MailToken.Purpose.RESET_PASSWORD);
  }

  @Override
  public void resetPassword(String token, String newPassword, Device device) {
    links.resetPassword(token, newPassword, device);
  }

  /**
   * Makes an account, whether or not registration is open. {@code check} may refuse, before
   * anything is stored. {@code alongside} runs in the same command once the user is stored, so it
   * must not refuse; what it gives is returned.
   */
  public User create(
      Registration form,
      boolean verified,
      Consumer<Batch> check,
      BiFunction<Batch, User, User> alongside) {
    return new SignUp(core, passwords, post).create(form, verified, check, alongside);
  }

  /** Finishes with the mail, which still needs the writer. */
  public void close() {
    post.close();
  }

  private OwnAccount of(Holder holder) {
    return new OwnAccountUseCases(
        holder,
        filing,
        passwords,
        post,
        new SecondFactorUseCases(holder, codes, post),
        options.requiresVerifiedEmail());
  }
}
