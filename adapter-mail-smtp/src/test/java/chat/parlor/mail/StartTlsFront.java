package chat.parlor.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/** Gives GreenMail the STARTTLS that it lacks, for one connection: it upgrades, and then relays. */
final class StartTlsFront implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newFixedThreadPool(2);

  @SuppressWarnings("FutureReturnValueIgnored") // The client sees any failure.
  StartTlsFront(SSLContext context, int greenMailPort) throws IOException {
    threads.submit(
        () -> {
          try (var client = listener.accept();
              var back = new Socket(InetAddress.getLoopbackAddress(), greenMailPort)) {
            say(client, hear(back));
            hear(client);
            say(client, "250-localhost\r\n250 STARTTLS");
            assertThat(hear(client)).isEqualTo("STARTTLS");
            say(client, "220 Go ahead");
            var secure = context.getSocketFactory().createSocket(client, null, true);
            threads.submit(() -> back.getInputStream().transferTo(secure.getOutputStream()));
            return secure.getInputStream().transferTo(back.getOutputStream());
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }

  private static void say(Socket to, String line) throws IOException {
    to.getOutputStream().write((line + "\r\n").getBytes(US_ASCII));
  }

  /** Reads no further than the line, because TLS may follow it. */
  private static String hear(Socket from) throws IOException {
    var line = new StringBuilder();
    var in = from.getInputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
