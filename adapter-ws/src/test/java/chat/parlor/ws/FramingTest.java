package chat.parlor.ws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;

class FramingTest extends SharedServerTest {
  private static final int LIMIT = 128 << 10;

  @Test
  void aFrameOfExactlyTheLimitIsReadAndOneByteMoreIsNot() {
    var socket = server.connectRaw(ada);

    socket.send(PING + " ".repeat(LIMIT - PING.length()));
    assertThat(socket.read().is("ack")).isTrue();

    socket.send(PING + " ".repeat(LIMIT - PING.length() + 1));
    assertThat(socket.read().closeCode()).isEqualTo(1009);
  }

  @Test
  void theSenderOfAHugeFrameStillLearnsWhy() {
    var socket = server.connectRaw(ada);

    socket.send(RawClient.BINARY, true, new byte[16 << 20]);

    assertThat(socket.read().closeCode()).isEqualTo(1009);
  }

  @Test
  void piecesAreJoinedEvenInsideACharacterAndAroundAPing() {
    var socket = server.connectRaw(ada);
    byte[] frame = Client.text("{'type':'ping','ref':'😀'}").getBytes(UTF_8);

    for (int i = 0; i < frame.length; i++) {
      int opCode = i == 0 ? RawClient.TEXT : RawClient.CONTINUATION;
      socket.send(opCode, i == frame.length - 1, new byte[] {frame[i]});
      if (i == 5) socket.send(RawClient.PING, true, "echo".getBytes(UTF_8));
    }

    assertThat(socket.next(RawClient.PONG).text()).isEqualTo("echo");
    assertThat(socket.next("ack").json().get("ref").asText()).isEqualTo("😀");
  }

  @Test
  void aBinaryFrameIsAnErrorThatLeavesTheSocketOpen() {
    var socket = server.connectRaw(ada);

    socket.send(RawClient.BINARY, true, Client.text(PING).getBytes(UTF_8));
    socket.send(PING);

    assertThat(socket.read().json().at("/payload/error").asText()).contains("text frame");
    assertThat(socket.read().is("ack")).isTrue();
  }

  @Test
  void textThatIsNotUtf8ClosesTheSocket() {
    var socket = server.connectRaw(ada);

    socket.send(RawClient.TEXT, true, new byte[] {'"', (byte) 0xFF, '"'});

    assertThat(socket.read().closeCode()).isEqualTo(1007);
  }

  @Test
  void brokenFramingClosesTheSocketAndEndsItsSubscription() {
    var socket = server.connectRaw(ada);

    socket.send(RawClient.CONTINUATION, true, new byte[1]);

    assertThat(socket.read().closeCode()).isEqualTo(1002);
    await().until(() -> !ada.isOnline());
  }
}
