package chat.parlor.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only reads URLs. Nothing is connected to. */
class SmtpServerTest {
  @ParameterizedTest
  @CsvSource({
    "smtps://mail.example.com, 465, FROM_THE_START",
    "smtps://localhost:2465/, 2465, FROM_THE_START",
    "smtp://mail.example.com, 587, STARTTLS",
    "smtp://127.0.0.1.example.com:25, 25, STARTTLS",
    "smtp://mail.example.com:25?starttls=off, 25, NONE",
    "smtp://localhost:25, 25, NONE",
    "smtp://[::1]:25, 25, NONE",
    "smtp://127.0.0.1:25?starttls=required, 25, STARTTLS"
  })
  void onlyLoopbackOrAChoiceGoesWithoutTls(String url, int port, SmtpServer.Tls tls) {
    assertThat(SmtpServer.parse(url)).returns(port, SmtpServer::port).returns(tls, SmtpServer::tls);
  }

  @Test
  void theLoginIsUnescapedAndNeverShown() {
    var server = SmtpServer.parse("smtps://me%40example.com:a+b:%2F@mail.example.com");

    assertThat(server)
        .returns("me@example.com", SmtpServer::user)
        .returns("a+b:/", SmtpServer::password)
        .hasToString("mail.example.com port 465, with TLS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://example.com",
        "example.com:25",
        "smtp://secret@example.com",
        "smtp://example.com:70000",
        "smtp://example.com/secret",
        "smtp://example.com?tls=secret",
        "smtps://example.com?starttls=off"
      })
  void anyOtherUrlIsRejectedAndNotQuoted(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SmtpServer.parse(url))
        .withMessageNotContaining("secret");
  }
}
