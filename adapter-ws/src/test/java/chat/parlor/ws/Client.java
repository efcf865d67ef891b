package chat.parlor.ws;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.UserId;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/** The JDK's WebSocket client, which reads all that comes and answers pings. */
final class Client implements WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final BlockingQueue<JsonNode> arrived = new LinkedBlockingQueue<>();
  private final List<JsonNode> passedOver = new ArrayList<>();
  private final CompletableFuture<Integer> closed = new CompletableFuture<>();
  private final StringBuilder pieces = new StringBuilder();
  private final WebSocket socket;

  Client(HttpClient http, URI uri, String token) {
    socket =
        http.newWebSocketBuilder()
            .header("Authorization", "Bearer " + token)
            .buildAsync(uri, this)
            .join();
  }

  /** Fills in JSON that is written with single quotes. */
  static String text(String template, Object... values) {
    return template.replace('\'', '"').formatted(values);
  }

  static JsonNode json(String template, Object... values) {
    return parse(text(template, values));
  }

  static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  void expectReady(UserId user) {
    assertThat(next(frame -> true))
        .isEqualTo(json("{'type':'ready','payload':{'user_id':'%s'}}", user));
  }

  void send(String template, Object... values) {
    socket.sendText(text(template, values), true).join();
  }

  /** Sends a frame and returns the next reply. */
  JsonNode ask(String template, Object... values) {
    send(template, values);
    return reply();
  }

  JsonNode reply() {
    return next(frame -> List.of("ack", "error").contains(frame.path("type").asText()));
  }

  /** The payload of the next frame of this type. Frames of other types stay to be asked for. */
  JsonNode next(String type) {
    return next(frame -> frame.path("type").asText().equals(type)).get("payload");
  }

  /** All that has arrived and was not asked for. */
  List<JsonNode> rest() {
    arrived.drainTo(passedOver);
    return List.copyOf(passedOver);
  }

  int closeCode() {
    return closed.orTimeout(20, SECONDS).join();
  }

  void close() {
    socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
    assertThat(closeCode()).isEqualTo(WebSocket.NORMAL_CLOSURE);
  }

  void abort() {
    socket.abort();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean last) {
    pieces.append(piece);
    if (last) {
      arrived.add(parse(pieces.toString()));
      pieces.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closed.complete(code);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    closed.completeExceptionally(error);
  }

  private JsonNode next(Predicate<JsonNode> wanted) {
    for (int i = 0; i < passedOver.size(); i++) {
      if (wanted.test(passedOver.get(i))) return passedOver.remove(i);
    }
    try {
      while (true) {
        JsonNode frame = arrived.poll(20, SECONDS);
        assertThat(frame).as("the frame that is awaited; closed: %s", closed).isNotNull();
        if (wanted.test(frame)) return frame;
        passedOver.add(frame);
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
