package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import chat.parlor.application.account.Mail;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Site;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How mail leaves: off the caller's thread, and sparingly. */
public abstract class MailingBehaviour extends AccountBehaviour {
  private static final URI SITE = URI.create("https://chat.example.com");

  @Test
  void anAddressWithNoAccountIsAnsweredAlikeAndGetsNothing() {
    accounts().forgotPassword("x" + email);
    accounts().resendVerification("x" + email);

    assertThat(mailTo("x" + email)).isEmpty();
    assertInvalid("email", () -> accounts().forgotPassword("no address"));
  }

  @Test
  void anAddressGetsFiveOfAKindAndTheLastOutlastsThePause() {
    for (int i = 0; i < 8; i++) accounts().forgotPassword(email);
    assertThat(subjectsTo(email)).filteredOn("Reset your password"::equals).hasSize(5);
    site.clock().advance(Duration.ofMinutes(15));

    accounts().resetPassword(token("reset-password", email), NEW_PASSWORD, HOME);

    accounts().forgotPassword(email);
    assertThat(subjectsTo(email)).filteredOn("Reset your password"::equals).hasSize(6);
  }

  @Test
  void aMailerThatHangsHoldsUpNobodyAndIsInterruptedOnClosing() {
    var hanging = new CompletableFuture<Thread>();
    var parlor =
        reopen(
            options()
                .withMail(
                    mail -> {
                      hanging.complete(Thread.currentThread());
                      try {
                        new CountDownLatch(1).await();
                      } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                      }
                    },
                    SITE));
    accounts().forgotPassword(email);
    var thread = Waits.result(hanging);

    var outcomes =
        Stream.generate(() -> outcomeOf(() -> accounts().forgotPassword("x" + email)))
            .limit(1_025)
            .toList();
    own().changePassword(PASSWORD, NEW_PASSWORD);
    parlor.close();

    assertThat(outcomes).containsOnlyOnce("overloaded").endsWith("overloaded");
    assertThat(thread.isAlive()).isFalse();
  }

  @Test
  void closingSendsWhatIsWaiting() {
    accounts().forgotPassword(email);

    site.stop();

    assertThat(site.mail().mails(email))
        .extracting(Mail::subject)
        .containsExactly("Verify your email address", "Reset your password");
  }

  @Test
  void withoutAMailerLinksAreUnsupportedAndAllElseWorks() {
    reopen(Site.accountOptions());

    assertRefused("unsupported", () -> accounts().forgotPassword(email));
    assertRefused("unsupported", () -> accounts().resendVerification(email));
    own().changePassword(PASSWORD, NEW_PASSWORD);
    assertThatIllegalStateException()
        .isThrownBy(() -> reopen(Site.accountOptions().withRequireVerifiedEmail(true)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> options().withMail(site.mail(), URI.create("/chat")));
  }
}
