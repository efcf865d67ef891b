package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.PasswordHasher;
import chat.parlor.application.account.Registration;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.user.NewUsers;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.account.internal.Lifetimes;
import chat.parlor.domain.account.internal.LoginName;
import chat.parlor.domain.account.internal.PasswordPolicy;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.DisplayName;
import chat.parlor.domain.user.internal.Username;
import java.time.Duration;
import java.util.Optional;

/** Signing up and in. Passwords are hashed on the caller's thread, never on the writer's. */
public final class AccountUseCases implements Accounts {
  private final Core core;
  private final PasswordHasher hasher;
  private final PasswordPolicy policy;
  private final AccessTokens accessTokens;
  private final Secrets secrets = new Secrets();

  public AccountUseCases(Core core, AccountOptions options) {
    this.core = core;
    hasher = options.hasher();
    policy = new PasswordPolicy(options.passwordMinLength());
    accessTokens =
        new AccessTokens(
            options.tokens(),
            options.signingSecret().orElseGet(() -> core.setting("signing_secret", secrets::next)));
  }

  @Override
  public User register(Registration form) {
    Fields.checkAll(
        () -> new Username(form.username()),
        () -> new Email(form.email()),
        () -> policy.check(form.password()),
        () -> form.displayName().ifPresent(DisplayName::new));
    var username = new Username(form.username());
    var email = new Email(form.email());
    var name = new DisplayName(form.displayName().orElse(username.value()));
    String hash = hasher.hash(form.password());
    return core.writer()
        .run(
            null,
            Command.of(
                batch -> {
                  if (batch.accounts().findByEmail(email.value()).isPresent()) {
                    throw Refusals.emailTaken();
                  }
                  if (NewUsers.isTaken(batch, username)) throw Refusals.usernameTaken();
                  var user = NewUsers.insert(batch, username, name, null);
                  batch
                      .accounts()
                      .insert(
                          Account.builder().userId(user.id()).email(email.value()).build(), hash);
                  return user;
                }));
  }

  @Override
  public Grant login(Credentials credentials) {
    var user = verify(credentials);
    String refreshToken = secrets.next();
    return core.writer()
        .run(
            user,
            Command.of(
                batch -> {
                  var login = Lifetimes.begin(new LoginId(batch.newId()), user, batch.now());
                  batch.logins().insert(login, Secrets.hash(refreshToken));
                  return grant(batch, login, refreshToken);
                }));
  }

  @Override
  public Grant refresh(String refreshToken) {
    var known = loginOf(refreshToken).orElseThrow(Refusals::loginEnded);
    return core.writer()
        .run(
            known.userId(),
            Command.of(
                batch -> {
                  var login =
                      Lifetimes.refresh(
                          batch.logins().find(known.id()).orElseThrow(Refusals::loginEnded),
                          batch.now());
                  batch.logins().prolong(login);
                  return grant(batch, login, refreshToken);
                }));
  }

  @Override
  public void logout(String refreshToken) {
    // Not counted against the user: a stolen login that floods the queue must not prevent its end.
    loginOf(refreshToken)
        .ifPresent(login -> core.writer().run(null, Command.of(batch -> end(batch, login))));
  }

  @Override
  public Login authenticate(String accessToken) {
    var claims = accessTokens.check(accessToken, core.now());
    return core.read(stores -> stores.logins().find(claims.login()))
        .filter(login -> login.userId().equals(claims.user()) && login.isLiveAt(core.now()))
        .orElseThrow(Refusals::loginEnded);
  }

  @Override
  public Optional<Account> find(UserId user) {
    return core.read(stores -> stores.accounts().find(user));
  }

  private UserId verify(Credentials credentials) {
    var name = new LoginName(credentials.name());
    var stored =
        core.read(
            stores ->
                userNamed(stores, name)
                    .flatMap(
                        user ->
                            stores
                                .accounts()
                                .passwordHash(user)
                                .map(hash -> new Stored(user, hash))));
    if (stored.isEmpty()) {
      // Take as long as for a wrong password, so that the time does not tell who has an account.
      hasher.hash(credentials.password());
      throw Refusals.invalidCredentials();
    }
    if (!hasher.matches(credentials.password(), stored.get().passwordHash())) {
      throw Refusals.invalidCredentials();
    }
    return stored.get().user();
  }

  private static Optional<UserId> userNamed(Stores stores, LoginName name) {
    return name.isEmail()
        ? stores.accounts().findByEmail(name.value()).map(Account::userId)
        : stores.users().findByUsername(name.value()).map(User::id);
  }

  private Optional<Login> loginOf(String refreshToken) {
    String hash = Secrets.hash(refreshToken);
    return core.read(stores -> stores.logins().findByRefreshToken(hash));
  }

  private static Login end(Batch batch, Login login) {
    batch.logins().delete(login.id());
    batch.announce(
        audience -> {
          var tied =
              audience.mailboxesOf(login.userId()).stream()
                  .filter(
                      mailbox -> mailbox.login().map(Login::id).equals(Optional.of(login.id())));
          audience.end(tied.toList(), EndReason.LOGIN_ENDED);
        });
    return login;
  }

  private Grant grant(Batch batch, Login login, String refreshToken) {
    return new Granted(
        accessTokens.issue(login, batch.now()),
        Lifetimes.ACCESS_TOKEN,
        refreshToken,
        login,
        batch.user(login.userId()),
        batch.accounts().find(login.userId()).orElseThrow());
  }

  private record Stored(UserId user, String passwordHash) {}

  private record Granted(
      String accessToken,
      Duration expiresIn,
      String refreshToken,
      Login login,
      User user,
      Account account)
      implements Grant {
    /** Leaves the tokens out, in case this is logged. */
    @Override
    public String toString() {
      return "Grant[" + login + "]";
    }
  }
}
