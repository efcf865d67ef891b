package chat.parlor.benchmarks;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One member's socket, on the JDK's client, which offers no compression. */
final class MemberSocket implements WebSocket.Listener {
  private final Consumer<String> messages;
  private final Consumer<Throwable> failures;
  private final CompletableFuture<WebSocket> ready = new CompletableFuture<>();
  private final StringBuilder parts = new StringBuilder();
  private CompletableFuture<WebSocket> lastSend = ready;

  /** Tells {@code messages} the client id of each message that arrives. */
  MemberSocket(Consumer<String> messages, Consumer<Throwable> failures) {
    this.messages = messages;
    this.failures = failures;
  }

  /** Completes once the server has said that it is ready. */
  CompletableFuture<WebSocket> open(HttpClient client, URI uri, String token) {
    return client
        .newWebSocketBuilder()
        .header("Authorization", "Bearer " + token)
        .buildAsync(uri, this)
        .thenCompose(socket -> ready);
  }

  /** The client takes one send at a time, so each follows the one before. */
  synchronized void send(String frame) {
    lastSend =
        lastSend
            .thenCompose(socket -> socket.sendText(frame, true))
            .whenComplete(
                (socket, failure) -> {
                  if (failure != null) fail(failure);
                });
  }

  void abort() {
    if (ready.isDone() && !ready.isCompletedExceptionally()) ready.join().abort();
  }

  @Override
  public void onOpen(WebSocket socket) {
    socket.request(Long.MAX_VALUE);
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
    if (last && parts.isEmpty()) {
      onFrame(socket, text.toString());
    } else {
      parts.append(text);
      if (last) {
        onFrame(socket, parts.toString());
        parts.setLength(0);
      }
    }
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
    fail(new IllegalStateException("A socket was closed with " + code + " " + reason));
    return null;
  }

  @Override
  public void onError(WebSocket socket, Throwable failure) {
    fail(failure);
  }

  private void onFrame(WebSocket socket, String frame) {
    String clientId = Frames.clientIdOf(frame);
    if (clientId != null) {
      messages.accept(clientId);
    } else if (Frames.hasType(frame, "ready")) {
      ready.complete(socket);
    } else if (Frames.hasType(frame, "error")) {
      fail(new IllegalStateException("The server refused: " + frame));
    }
  }

  private void fail(Throwable failure) {
    ready.completeExceptionally(failure);
    failures.accept(failure);
  }
}
