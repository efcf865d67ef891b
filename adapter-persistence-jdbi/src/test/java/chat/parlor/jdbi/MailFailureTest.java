package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.application.account.Registration;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

/** What is logged of a mail that fails. */
class MailFailureTest {
  @Test
  void aFailureThatQuotesTheLinkIsLoggedWithoutTheTokenAndStopsNoLaterMail() {
    var tried = new CopyOnWriteArrayList<Mail>();
    Mailer refusing =
        mail -> {
          tried.add(mail);
          throw new IllegalStateException("550 Not wanted: " + mail.text());
        };
    var options =
        AccountOptions.of(new BcryptHasher(4), new JwtFormat())
            .withMail(refusing, URI.create("https://chat.example.com"));
    var log = new ByteArrayOutputStream();
    var handler = new StreamHandler(log, new SimpleFormatter());
    var logger = Logger.getLogger("chat.parlor");
    logger.addHandler(handler);

    try (var parlor = Parlor.builder().storage(JdbiStorage.inMemory()).accounts(options).build()) {
      parlor.accounts().register(Registration.of("ada", "ada@example.com", "correct horse"));
      parlor.accounts().forgotPassword("ada@example.com");
    } finally {
      logger.removeHandler(handler);
      handler.close();
    }

    assertThat(tried).hasSize(2);
    for (var mail : tried) {
      String token = mail.text().split("token=", 2)[1].lines().findFirst().orElseThrow();
      assertThat(log.toString(StandardCharsets.UTF_8))
          .contains("550 Not wanted")
          .doesNotContain(token);
    }
  }
}
