package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.RenewableGrant;
import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Endings;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.Lifetimes;
import chat.parlor.domain.account.internal.UserAgent;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;

/** Begins, prolongs and checks logins. */
final class SignIn {
  private final Core core;
  private final Passwords passwords;
  private final Codes codes;
  private final boolean requiresVerifiedEmail;
  private final AccessTokens accessTokens;
  private final Secrets secrets = new Secrets();

  SignIn(Core core, AccountOptions options, Passwords passwords, Codes codes) {
    this.core = core;
    this.passwords = passwords;
    this.codes = codes;
    requiresVerifiedEmail = options.requiresVerifiedEmail();
    accessTokens =
        new AccessTokens(
            options.tokens(),
            options.signingSecret().orElseGet(() -> core.setting("signing_secret", secrets::next)));
  }

  Grant login(Credentials credentials) {
    String refreshToken = secrets.next();
    return admit(
        credentials,
        (batch, login) ->
            grant(batch, store(batch, login, credentials.device(), refreshToken), refreshToken));
  }

  /** Its refresh token is told to nobody. */
  RenewableGrant loginRenewable(Credentials credentials) {
    String refreshToken = secrets.next();
    return admit(
        credentials,
        (batch, login) -> {
          var brief = Lifetimes.renew(login, batch.now());
          return renewable(batch, store(batch, brief, credentials.device(), refreshToken));
        });
  }

  /** Checks the credentials, and hands {@code finish} a new login that is not yet stored. */
  private <T> T admit(Credentials credentials, BiFunction<Batch, Login, T> finish) {
    var proof = passwords.verify(credentials);
    var code =
        credentials
            .code()
            .filter(given -> !given.isBlank() && hasSecondFactor(proof.user()))
            .map(
                given ->
                    codes
                        .check(proof.user(), given, credentials.device())
                        .orElseThrow(AccountRefusals::invalidOtp));
    // Not counted against the user: a stolen login that floods the queue must not keep them out.
    return core.writer()
        .run(
            null,
            Command.of(
                batch -> {
                  var account = proof.lock(batch);
                  Profiles.requireActive(batch.user(proof.user()), batch.now());
                  if (requiresVerifiedEmail && !account.emailVerified()) {
                    throw AccountRefusals.emailNotVerified();
                  }
                  // The last refusal, because spending a code writes.
                  if (account.hasSecondFactor()
                      && !code.orElseThrow(AccountRefusals::otpRequired).spend(batch)) {
                    throw AccountRefusals.invalidOtp();
                  }
                  var id = new LoginId(batch.newId());
                  return finish.apply(batch, Lifetimes.begin(id, proof.user(), batch.now()));
                }));
  }

  Grant refresh(String refreshToken) {
    var known = loginOf(refreshToken).orElseThrow(Refusals::loginEnded);
    return prolong(
        known,
        (batch, login) -> Lifetimes.refresh(login, batch.now()),
        (batch, login) -> grant(batch, login, refreshToken));
  }

  RenewableGrant renew(String token) {
    var known = liveLogin(accessTokens.checkRenewable(token, core.now()));
    return prolong(
        known,
        (batch, login) -> {
          if (batch.logins().isRenewalBarred(login.id())) throw AccountRefusals.olderThanPassword();
          return Lifetimes.renew(login, batch.now());
        },
        this::renewable);
  }

  void logout(String refreshToken) {
    // Not counted against the user: a stolen login that floods the queue must not prevent its end.
    loginOf(refreshToken)
        .ifPresent(
            login -> core.writer().run(null, Command.of(batch -> Endings.end(batch, login))));
  }

  Login authenticate(String accessToken) {
    return liveLogin(accessTokens.check(accessToken, core.now()));
  }

  private <T> T prolong(
      Login known, BiFunction<Batch, Login, Login> rule, BiFunction<Batch, Login, T> finish) {
    return core.writer()
        .run(
            known.userId(),
            Command.of(
                batch -> {
                  batch.accounts().lock(known.userId());
                  var stored = batch.logins().find(known.id()).orElseThrow(Refusals::loginEnded);
                  var login = rule.apply(batch, stored);
                  batch.logins().prolong(login);
                  return finish.apply(batch, login);
                }));
  }

  private Login liveLogin(TokenFormat.Claims claims) {
    return core.read(stores -> stores.logins().find(claims.login()))
        .filter(login -> login.userId().equals(claims.user()) && login.isLiveAt(core.now()))
        .orElseThrow(Refusals::loginEnded);
  }

  private boolean hasSecondFactor(UserId user) {
    return core.read(stores -> stores.accounts().find(user))
        .filter(Account::hasSecondFactor)
        .isPresent();
  }

  private static Login store(Batch batch, Login begun, Device device, String refreshToken) {
    var user = begun.userId();
    Lifetimes.displaced(batch.logins().ofUser(user), batch.now())
        .forEach(old -> Endings.end(batch, old));
    var login =
        begun.toBuilder()
            .address(device.address().map(InetAddress::getHostAddress).orElse(null))
            .userAgent(device.userAgent().map(UserAgent::new).map(UserAgent::value).orElse(null))
            .build();
    batch.logins().insert(login, Secrets.hash(refreshToken));
    Place.remember(batch, user, device);
    return login;
  }

  private Optional<Login> loginOf(String refreshToken) {
    String hash = Secrets.hash(refreshToken);
    var named = accessTokens.loginToRefresh(refreshToken, core.now());
    return core.read(
        stores ->
            named.isPresent()
                ? stores.logins().find(named.get())
                : stores.logins().findByRefreshToken(hash));
  }

  private Grant grant(Batch batch, Login login, String refreshToken) {
    return new Granted(
        accessTokens.issue(login, batch.now()),
        Lifetimes.ACCESS_TOKEN,
        refreshToken,
        accessTokens.issueForRefresh(login, batch.now()),
        login,
        batch.user(login.userId()),
        batch.accounts().find(login.userId()).orElseThrow());
  }

  private RenewableGrant renewable(Batch batch, Login login) {
    return new Renewable(
        accessTokens.issueRenewable(login, batch.now()),
        login,
        batch.user(login.userId()),
        batch.accounts().find(login.userId()).orElseThrow());
  }

  private record Renewable(String token, Login login, User user, Account account)
      implements RenewableGrant {
    /** Leaves the token out, in case this is logged. */
    @Override
    public String toString() {
      return "RenewableGrant[" + login + "]";
    }
  }

  private record Granted(
      String accessToken,
      Duration expiresIn,
      String refreshToken,
      String signedRefreshToken,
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
