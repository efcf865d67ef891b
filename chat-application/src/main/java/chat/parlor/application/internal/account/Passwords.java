package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.PasswordHasher;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.GuessLimit;
import chat.parlor.domain.account.internal.LoginName;
import chat.parlor.domain.account.internal.PasswordPolicy;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Hashes and checks passwords, on the caller's thread and never on the writer's. */
final class Passwords {
  private static final UserId NOBODY = new UserId(new UUID(0, 0));

  private final Core core;
  private final PasswordHasher hasher;
  private final PasswordPolicy policy;
  private final Guesses guesses;

  Passwords(Core core, AccountOptions options, Guesses guesses) {
    this.core = core;
    this.guesses = guesses;
    hasher = options.hasher();
    policy = new PasswordPolicy(options.passwordMinLength());
  }

  void checkNew(String field, String password) {
    policy.check(field, password);
  }

  String hash(String password) {
    return hasher.hash(password);
  }

  /** Checks the password of someone who signs in. An unknown name takes the same steps. */
  Proof verify(Credentials credentials) {
    var name = new LoginName(credentials.name());
    var stored =
        core.read(
            stores ->
                Stored.of(stores, userNamed(stores, name).orElse(NOBODY), credentials.device()));
    // An email has a count of its own: a lock that it shared would tell whose it is. A username
    // counts for its user, or each renaming would bring new guesses.
    String target =
        name.isEmail() || stored.hash().isEmpty()
            ? "name " + name.value()
            : "user " + stored.user();
    return judge(stored, target, credentials.password(), Refusals::invalidCredentials);
  }

  /** Checks the password of someone who is signed in. */
  Proof confirm(UserId user, String password, Device device) {
    var stored = core.read(stores -> Stored.of(stores, user, device));
    if (stored.hash().isEmpty()) throw AccountRefusals.noAccount();
    return judge(stored, "user " + user, password, AccountRefusals::wrongPassword);
  }

  private Proof judge(Stored stored, String target, String password, Supplier<Refusal> refusal) {
    // Guesses count against one hash, so a new password lifts every lock.
    String hash =
        guesses
            .judge(
                GuessLimit.PASSWORD,
                target + " " + stored.hash().orElse(""),
                stored.place(),
                () -> match(password, stored.hash()))
            .orElseThrow(refusal);
    return new Proof(stored.user(), hash, refusal);
  }

  private Optional<String> match(String password, Optional<String> hash) {
    // Take as long as for a wrong password, so that the time does not tell who has an account.
    if (hash.isEmpty()) hasher.hash(password);
    return hash.filter(known -> hasher.matches(password, known));
  }

  private static Optional<UserId> userNamed(Stores stores, LoginName name) {
    return name.isEmail()
        ? stores.accounts().findByEmail(name.value()).map(Account::userId)
        : stores.users().findByUsername(name.value()).map(User::id);
  }

  private record Stored(UserId user, Optional<String> hash, Place place) {
    static Stored of(Stores stores, UserId user, Device device) {
      return new Stored(user, stores.accounts().passwordHash(user), Place.of(stores, user, device));
    }
  }
}
