package chat.parlor.jdbi;

import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Registration;
import chat.parlor.application.storage.AccountStore;
import chat.parlor.domain.user.UserId;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import chat.parlor.security.TotpCodes;
import chat.parlor.testkit.TestClock;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tables hold of an account, and how two nodes share one. */
class StoredAccountsTest {
  private static final String EMAIL = "ada@example.com";
  private static final String PASSWORD = "correct horse";
  private static final Credentials ADA = Credentials.of("ada", PASSWORD);

  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));
  private final BlockingQueue<Mail> mail = new LinkedBlockingQueue<>();
  private final TotpCodes totp = new TotpCodes("Parlor");

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void noPasswordTokenOrRecoveryCodeIsInAnyTableAndDeletingLeavesNoRow(String kind)
      throws InterruptedException {
    var source = Sql.empty(kind);
    var secrets = new ArrayList<>(List.of(PASSWORD));
    UserId ada;
    try (var parlor = open(source)) {
      ada = register(parlor);
      var grant = parlor.accounts().login(ADA);
      parlor.accounts().forgotPassword(EMAIL);
      secrets.addAll(List.of(grant.accessToken(), grant.refreshToken(), nextToken(), nextToken()));
      var factor = parlor.accounts().of(ada, Device.unknown()).secondFactor();
      for (String code : factor.enable(code(factor.setUp().secret()))) {
        secrets.addAll(List.of(code, code.replace("-", "")));
      }
    }

    assertThat(tablesThatHold(source, ada.toString()))
        .contains(
            "parlor_accounts",
            "parlor_logins",
            "parlor_login_networks",
            "parlor_mail_tokens",
            "parlor_second_factors",
            "parlor_recovery_codes");
    assertThat(tablesThatHold(source, secrets.toArray(String[]::new))).isEmpty();

    try (var database = JdbiStorage.of(source).open()) {
      database.write(
          transaction -> {
            transaction.store(AccountStore.class).orElseThrow().delete(ada);
            return true;
          });
    }
    assertThat(tablesThatHold(source, ada.toString(), EMAIL)).containsExactly("parlor_users");
  }

  @Test
  void aCodeWorksOnceThoughTwoNodesAreGivenItAtOnce() {
    var source = Sql.empty("postgresql");
    try (var one = open(source);
        var other = open(source)) {
      var factor = one.accounts().of(register(one), Device.unknown()).secondFactor();
      String secret = factor.setUp().secret();

      for (String recoveryCode : factor.enable(code(secret))) {
        clock.advance(Duration.ofHours(24));
        for (String code : List.of(code(secret), recoveryCode)) {
          var here = attempt(() -> one.accounts().login(ADA.withCode(code)));
          var there = attempt(() -> other.accounts().login(ADA.withCode(code)));

          assertThat(List.of(here.join(), there.join()))
              .containsExactlyInAnyOrder("accepted", "invalid_otp");
        }
      }
    }
  }

  @Test
  void noLoginWithTheOldPasswordOutlivesAChangeOnAnotherNode() {
    var source = Sql.empty("postgresql");
    try (var one = open(source);
        var other = open(source)) {
      var own = one.accounts().of(register(one), Device.unknown());

      for (int round = 0; round < 10; round++) {
        String old = PASSWORD + "!".repeat(round);
        var login = Credentials.of("ada", old);
        var signingIn =
            attempt(() -> IntStream.range(0, 100).forEach(i -> other.accounts().login(login)));
        own.changePassword(old, old + "!");

        assertThat(signingIn.join()).isEqualTo("invalid_credentials");
        assertThat(own.logins(PageRequest.all()).items()).isEmpty();
      }
    }
  }

  private Parlor open(DataSource source) {
    var accounts =
        AccountOptions.of(new BcryptHasher(4), new JwtFormat())
            .withMail(mail::add, URI.create("https://chat.example.com"))
            .withOneTimeCodes(totp);
    return Parlor.builder().storage(JdbiStorage.of(source)).accounts(accounts).clock(clock).build();
  }

  private String code(String secret) {
    return totp.code(secret, clock.instant().getEpochSecond() / 30);
  }

  private String nextToken() throws InterruptedException {
    return mail.poll(30, TimeUnit.SECONDS)
        .text()
        .split("token=", 2)[1]
        .lines()
        .findFirst()
        .orElseThrow();
  }

  private static UserId register(Parlor parlor) {
    return parlor.accounts().register(Registration.of("ada", EMAIL, PASSWORD)).id();
  }

  private static CompletableFuture<String> attempt(Runnable call) {
    return CompletableFuture.supplyAsync(() -> outcomeOf(call), task -> new Thread(task).start());
  }

  private static List<String> tablesThatHold(DataSource source, String... texts) {
    return Sql.tables(source).stream()
        .filter(
            table ->
                Stream.of(texts)
                    .anyMatch(Sql.rows(source, "SELECT * FROM " + table).toString()::contains))
        .toList();
  }
}
