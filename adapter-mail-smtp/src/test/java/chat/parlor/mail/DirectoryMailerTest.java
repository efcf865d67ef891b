package chat.parlor.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.testkit.contract.MailerContract;
import chat.parlor.testkit.contract.Workspace;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryMailerTest extends MailerContract {
  private Path underContract;
  private Path outbox;
  private DirectoryMailer mailer;

  @BeforeEach
  void open(@TempDir Path data) {
    outbox = data.resolve("outbox");
    mailer = DirectoryMailer.in(outbox, FromAddress.of("Our Chat <chat@example.com>"));
  }

  @Override
  protected Mailer newMailer(Workspace workspace) {
    underContract = workspace.newDirectory();
    return DirectoryMailer.in(underContract, FromAddress.of("chat@example.com"));
  }

  @Override
  protected List<Mail> received() throws Exception {
    var mails = new ArrayList<Mail>();
    for (Path file : filesIn(underContract)) {
      var message = new MimeMessage(null, new ByteArrayInputStream(Files.readAllBytes(file)));
      for (var to : message.getAllRecipients()) {
        mails.add(Mail.of(to.toString(), message.getSubject(), message.getContent().toString()));
      }
    }
    return mails;
  }

  @Test
  void aLongLinkStaysWholeInTheRawFile() throws IOException {
    String link = "https://chat.example.com/" + "long/".repeat(30) + "#/verify-email?token=a-b_c";

    mailer.send(Mail.of("ada@example.com", "Hello", "Open this:\n\n" + link + "\n"));

    assertThat(filesIn(outbox)).singleElement().asString().endsWith(".eml");
    assertThat(Files.readString(filesIn(outbox).get(0)).split("\r\n"))
        .contains(
            "From: Our Chat <chat@example.com>",
            "To: ada@example.com",
            "Subject: Hello",
            "Content-Type: text/plain; charset=UTF-8",
            link)
        .anyMatch(line -> line.startsWith("Date: "))
        .anyMatch(line -> line.matches("Message-ID: <[0-9a-f-]+@example.com>"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyTheOwnerCanReadTheMail() throws IOException {
    mailer.send(Mail.of("ada@example.com", "Hello", "text"));

    assertThat(Files.getPosixFilePermissions(outbox))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(Files.getPosixFilePermissions(filesIn(outbox).get(0)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void lettersWhoseLowBytesAreALineBreakAddNoHeader() throws IOException {
    mailer.send(Mail.of("ačĊbcc@example.com", "čĊBcc: eve@example.com", "text"));

    assertThat(Files.readString(filesIn(outbox).get(0)).lines())
        .contains("To: ačĊbcc@example.com")
        .noneMatch(line -> line.toLowerCase(Locale.ROOT).startsWith("bcc"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ada@example.com, eve@example.com",
        "all: eve@example.com;",
        "Ada <eve@example.com>"
      })
  void aMailGoesToOnePlainAddress(String to) {
    assertThatThrownBy(() -> mailer.send(Mail.of(to, "Hello", "text")))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(outbox).doesNotExist();
  }

  @Test
  void noHeaderHoldsALineBreak() {
    String more = "\r\nBcc: eve@example.com";

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mail.of("ada@example.com" + more, "Hello", "text"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mail.of("ada@example.com", "Hello" + more, "text"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FromAddress.of("Chat" + more + " <chat@example.com>"));
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (var files = Files.list(directory)) {
      return files.toList();
    }
  }
}
