package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** What a {@link Mailer} must do that hands mail to a server, also when that server misbehaves. */
public abstract class RemoteMailerContract extends MailerContract {
  /** Generous, but shorter than the usual time-outs, which would pass for heeding an interrupt. */
  private static final Duration PROMPT = Duration.ofSeconds(8);

  private static final String TOKEN = "token-of-a-secret-link";

  /** For subclasses. */
  protected RemoteMailerContract() {}

  /** An adapter that sends to this port on loopback, where a test's socket stands for a server. */
  protected abstract Mailer newMailerTo(InetSocketAddress server, Workspace workspace);

  /** Otherwise its thread would outlive the closing of Parlor. */
  @Test
  final void anInterruptEndsTheWaitForASilentServer() throws IOException {
    try (var server = listen()) {
      var sending = sendingTo(server);
      var thread = start(sending);
      try (Socket connection = server.accept()) {
        thread.interrupt();

        assertThat(Waits.result(sending, PROMPT)).as("what the send threw").isPresent();
        connection.setSoTimeout((int) PROMPT.toMillis());
        assertThatCode(connection.getInputStream()::readAllBytes)
            .as("the adapter hangs up")
            .doesNotThrowAnyException();
      }
    }
  }

  /** Parlor logs the failure. */
  @Test
  final void aServerThatHangsUpFailsTheSendWithoutQuotingTheText() throws IOException {
    FutureTask<Optional<Throwable>> sending;
    try (var server = listen()) {
      sending = sendingTo(server);
      start(sending);
      server.accept().close();
    }

    assertThat(Waits.result(sending))
        .as("what the send threw")
        .hasValueSatisfying(thrown -> assertThat(thrown.toString()).doesNotContain(TOKEN));
  }

  private FutureTask<Optional<Throwable>> sendingTo(ServerSocket server) {
    var address = new InetSocketAddress(server.getInetAddress(), server.getLocalPort());
    var mailer = another(workspace -> newMailerTo(address, workspace));
    var mail = Mail.of("ada@example.com", "Hello", TOKEN + "\n");
    return new FutureTask<>(() -> Optional.ofNullable(catchThrowable(() -> mailer.send(mail))));
  }

  private static Thread start(Runnable sending) {
    var thread = new Thread(sending);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static ServerSocket listen() throws IOException {
    var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    server.setSoTimeout((int) Waits.PATIENCE.toMillis());
    return server;
  }
}
