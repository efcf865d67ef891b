package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Mail;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.account.PasswordHasher;
import chat.parlor.application.account.Registration;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.identity.Caller;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import chat.parlor.testkit.internal.site.Tap;
import chat.parlor.testkit.internal.standin.HmacTokenFormat;
import chat.parlor.testkit.internal.standin.Pbkdf2Hasher;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each test with Dee, who has an account and is signed in from home. */
abstract class AccountBehaviour extends Behaviour {
  static final String NEW_PASSWORD = "battery staple";
  static final Device HOME = at("192.0.2.1");

  final String email = tag + "@example.com";
  UserId dee;
  Grant grant;
  private Caller caller;
  private @Nullable Parlor special;

  @BeforeEach
  final void signUpAndIn() {
    dee = accounts().register(Registration.of(tag, email, PASSWORD)).id();
    grant = login(PASSWORD);
    caller = parlor().authenticate(grant.accessToken());
  }

  @AfterEach
  final void closeSpecial() {
    if (special != null) special.close();
  }

  /** Goes on with a Parlor that has these options, on the same storage. */
  final Parlor reopen(AccountOptions options) {
    closeSpecial();
    special = site.builder().accounts(options).build();
    return special;
  }

  final AccountOptions options() {
    return site.equipped(Site.accountOptions());
  }

  /** Goes on with a Parlor that runs {@code meanwhile} once, just after its next password check. */
  final void afterNextPasswordCheck(Runnable meanwhile) {
    var due = new AtomicBoolean(true);
    var real = new Pbkdf2Hasher();
    var hasher =
        new PasswordHasher() {
          @Override
          public String hash(String password) {
            return real.hash(password);
          }

          @Override
          public boolean matches(String password, String hash) {
            boolean right = real.matches(password, hash);
            if (due.getAndSet(false)) meanwhile.run();
            return right;
          }
        };
    reopen(site.equipped(AccountOptions.of(hasher, new HmacTokenFormat())));
  }

  final Accounts accounts() {
    return (special == null ? parlor() : special).accounts();
  }

  final OwnAccount own() {
    return accounts().of(caller, HOME);
  }

  final Account account() {
    return accounts().find(dee).orElseThrow();
  }

  final Grant login(String password) {
    return login(password, HOME);
  }

  final Grant login(String password, Device device) {
    return accounts().login(Credentials.of(tag, password).withDevice(device));
  }

  final void assertLive(Grant given) {
    assertThat(accounts().authenticate(given.accessToken()).id()).isEqualTo(given.login().id());
  }

  final void assertEnded(Grant given) {
    assertRefused("login_ended", () -> accounts().authenticate(given.accessToken()));
    assertRefused("login_ended", () -> accounts().refresh(given.refreshToken()));
  }

  final Tap tap(Grant given) {
    return tap(parlor().as(dee), SubscriptionOptions.defaults().withLogin(given.login().id()));
  }

  /** All mail to an address. A marker is mailed behind it, so that none is on its way. */
  final List<Mail> mailTo(String address) {
    String marker = Site.newTag();
    accounts().register(Registration.of(marker, marker + "@example.com", PASSWORD));
    site.mail().awaitMail(marker + "@example.com");
    return site.mail().mails(address);
  }

  final List<String> subjectsTo(String address) {
    return mailTo(address).stream().map(Mail::subject).toList();
  }

  /** The token of the last link to this page that an address was sent. */
  final String token(String page, String address) {
    String start = "https://chat.example.com/#/" + page + "?token=";
    return mailTo(address).stream()
        .flatMap(mail -> mail.text().lines())
        .filter(line -> line.startsWith(start))
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .substring(start.length());
  }

  final String verifyToken(String address) {
    return token("verify-email", address);
  }

  final String newResetToken() {
    accounts().forgotPassword(email);
    return token("reset-password", email);
  }

  /** A device at an address, which must be a literal. */
  static Device at(String address) {
    try {
      return Device.unknown().withAddress(InetAddress.getByName(address));
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
