package chat.parlor.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.ws.TestServer.Person;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
  private final Set<Thread> earlier = Thread.getAllStackTraces().keySet();
  private final TestServer server = new TestServer();
  private final Person ada = server.person();
  private final ConversationId room = server.room(ada);

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void everyAcceptedWriteIsAckedBeforeTheCloseFrameEvenUnderAFlood() throws Exception {
    var stored = new CopyOnWriteArrayList<Event>();
    var ended = new CompletableFuture<Void>();
    ada.actor().subscribe(recorder(stored, ended));
    var socket = server.connectRaw(ada);
    var flood = CompletableFuture.runAsync(() -> flood(socket), task -> new Thread(task).start());
    await().pollInterval(Duration.ofMillis(5)).until(() -> stored.size() >= 100);

    var stopping =
        CompletableFuture.runAsync(
            () -> {
              server.parlor.close();
              server.javalin.stop();
            });

    var frames = socket.readThrough(RawClient.CLOSE);
    socket.close();
    CompletableFuture.allOf(flood, stopping, ended).join();
    assertThat(frames.get(frames.size() - 1).closeCode()).isEqualTo(1001);
    assertThat(frames.stream().filter(frame -> frame.is("ack")).count()).isEqualTo(stored.size());
  }

  @Test
  void whenJavalinStopsFirstItWaitsForTheAcksThatAreOwed() {
    var socket = server.connect(ada);
    var idle = server.connect(ada);
    server.database.hold();
    socket.send(SharedServerTest.SEND, 1, room, "accepted");
    server.database.awaitHeldCommit();

    var stopping = CompletableFuture.runAsync(server.javalin::stop);
    assertThat(idle.closeCode()).isEqualTo(1001);
    server.database.release();

    assertThat(socket.reply().at("/payload/seq").asInt()).isEqualTo(1);
    assertThat(socket.closeCode()).isEqualTo(1001);
    stopping.join();
    await().until(() -> !ada.isOnline());
  }

  @Test
  void aClosedParlorClosesItsSocketsAndLetsNoneIn() {
    var socket = server.connect(ada);

    server.parlor.close();

    assertThat(socket.closeCode()).isEqualTo(1001);
    var late = server.request("/ws?token=" + ada.token());
    assertThat(late.status).isEqualTo(503);
    assertThat(late.body().get("code").asText()).isEqualTo("stopping");
  }

  @Test
  void aClientThatNeverAnswersDoesNotPreventTheStopAndNoThreadIsLeft() {
    var socket = server.connectRaw(ada);

    server.parlor.close();
    server.javalin.stop();

    assertThat(socket.read().closeCode()).isEqualTo(1001);
    assertThat(socket.read().opCode()).isEqualTo(RawClient.END_OF_STREAM);
    await().untilAsserted(() -> assertThat(newThreadsOfTheServer()).isEmpty());
  }

  private List<String> newThreadsOfTheServer() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !earlier.contains(thread))
        .map(Thread::getName)
        .filter(name -> !name.matches("(HttpClient|junit|awaitility).*"))
        .toList();
  }

  private void flood(RawClient socket) {
    try {
      for (int i = 0; i < 200_000; i++) socket.send(SharedServerTest.SEND, i, room, "flood");
    } catch (UncheckedIOException closed) {
      // The test hung up, which is how the flood is meant to end.
    }
  }

  private static Listener recorder(List<Event> messages, CompletableFuture<Void> ended) {
    return new Listener() {
      @Override
      public void onEvent(Event event) {
        if (event instanceof Event.MessageCreated) messages.add(event);
      }

      @Override
      public void onEnd(EndReason reason) {
        ended.complete(null);
      }
    };
  }
}
