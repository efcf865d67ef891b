package chat.parlor.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.ws.TestServer.Person;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LivenessTest extends SharedServerTest {
  @Test
  void aPeerThatAnswersNothingIsDropped() {
    var socket = server.connectRaw(bob);

    server.pass(Duration.ofSeconds(49));
    socket.next(RawClient.PING);
    ada.actor().messages().send(room, "writing to it is no sign of life");
    socket.next("message.created");
    assertThat(bob.isOnline()).isTrue();

    server.pass(Duration.ofSeconds(50));
    socket.next(RawClient.END_OF_STREAM);
    await().until(() -> !bob.isOnline());
  }

  @Test
  void silenceIsTooLongAtFiftySecondsFromTheLastFrame() {
    var now = new AtomicLong();
    var pulse = new Pulse(new Timing(now::get, Duration.ZERO));
    now.set(Duration.ofSeconds(7).toNanos());
    pulse.heard();
    pulse.listen();

    now.addAndGet(Duration.ofSeconds(50).toNanos() - 1);
    assertThat(pulse.isOverdue()).isFalse();
    now.incrementAndGet();
    assertThat(pulse.isOverdue()).isTrue();
  }

  @Test
  void aQuietPeerThatAnswersPingsOutlivesItsAccessToken() {
    var socket = server.connectRaw(bob);

    for (int pongs = 1; pongs <= 48; pongs++) {
      server.pass(Duration.ofSeconds(20));
      socket.send(RawClient.PONG, true, socket.next(RawClient.PING).payload());
      awaitFramesRead(socket, pongs);
    }

    assertThat(server.request("/ws?token=" + bob.token()).status).isEqualTo(401);
    socket.send(SEND, 1, room, "still here");
    assertThat(socket.next("ack").json().at("/payload/seq").asInt()).isEqualTo(1);
  }

  @Test
  void aSocketWith128UnansweredCommandsIsNotReadAndNotSilent() {
    var socket = server.connectRaw(bob);
    server.database.hold();
    for (int i = 0; i < 200; i++) socket.send(SEND, i, room, "waiting");
    awaitFramesRead(socket, 128);

    for (int i = 0; i < 10; i++) {
      server.pass(Duration.ofSeconds(30));
      socket.next(RawClient.PING);
    }
    // Jetty counts a frame twice if it straddles two reads.
    assertThat(server.framesReadFrom(socket)).isBetween(128L, 140L);
    server.database.release();

    assertThat(IntStream.range(0, 200).map(i -> socket.next("ack").json().get("ref").asInt()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aSocketThatStopsReadingIsClosedAndTheOthersGetEverything() {
    var stalled = server.connectRaw(bob);
    var reading = server.connect(ada);

    long sent = floodUntilBobIsOffline(reading);

    var frames = stalled.readThrough(RawClient.CLOSE);
    assertThat(frames.get(frames.size() - 1).closeCode()).isEqualTo(4408);
    var seqs =
        frames.stream()
            .filter(frame -> frame.is("message.created"))
            .map(frame -> frame.json().at("/payload/seq").asLong())
            .toList();
    assertThat(seqs).isEqualTo(LongStream.rangeClosed(1, seqs.size()).boxed().toList());
    assertThat((long) seqs.size()).isLessThan(sent);
  }

  @Test
  void aStalledSocketIsCutOffAndWhatWasNeverWrittenIsNotDelivered() {
    room = ada.actor().conversations().direct(bob.id()).id();
    var stalled = server.connectRaw(bob);
    long sent = floodUntilBobIsOffline(server.connect(ada));

    server.pass(Duration.ofSeconds(10));

    await().until(() -> isCutOff(stalled));
    // 4 MiB of these messages, less the write that was under way.
    assertThat(bob.actor().conversations().get(room).membership().deliveredSeq())
        .isBetween(1L, sent - 200);
  }

  @Test
  void anIdleSocketCostsNoThread() {
    var people = IntStream.range(0, 5).mapToObj(i -> server.person()).toList();
    server.connectRaw(ada);

    int threads = Thread.activeCount();

    for (Person person : people) {
      for (int i = 0; i < 100; i++) {
        var socket = server.connectRaw(person);
        socket.send(PING);
        socket.next("ack");
      }
    }

    assertThat(Thread.activeCount() - threads).isLessThan(50);
  }

  private long floodUntilBobIsOffline(Client reading) {
    var draft = Draft.of(Target.conversation(room), "会".repeat(5_000));
    long sent = 0;
    while (bob.isOnline()) {
      assertThat(sent).isLessThan(3_000);
      for (int i = 0; i < 20; i++) ada.actor().messages().sendAsync(draft);
      for (int i = 0; i < 20; i++) {
        assertThat(reading.next("message.created").get("seq").asLong()).isEqualTo(++sent);
      }
    }
    return sent;
  }

  private void awaitFramesRead(RawClient socket, long count) {
    await().pollInterval(Duration.ofMillis(2)).until(() -> server.framesReadFrom(socket) >= count);
  }

  private static boolean isCutOff(RawClient socket) {
    try {
      socket.send(RawClient.PONG, true, new byte[0]);
      return false;
    } catch (UncheckedIOException reset) {
      return true;
    }
  }
}
