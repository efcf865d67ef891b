package chat.parlor.benchmarks;

import io.javalin.Javalin;
import io.javalin.websocket.WsConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** The baseline: passes each frame to its room. It parses, checks and stores nothing. */
public final class Relay {
  private final Map<String, List<Session>> rooms = new ConcurrentHashMap<>();

  private Relay() {}

  /** Serves {@code /ws?room=} on a free port of the loopback address. */
  public static void main(String[] args) {
    System.out.println("The relay is listening on http://127.0.0.1:" + start().port());
  }

  private static Javalin start() {
    return Javalin.create(
            config -> {
              // Its sockets are silent while Parlor has its turn.
              config.jetty.modifyWebSocketServletFactory(
                  factory -> factory.setIdleTimeout(Duration.ZERO));
              config.routes.ws("/ws", new Relay()::serve);
            })
        .start("127.0.0.1", 0);
  }

  private void serve(WsConfig socket) {
    socket.onConnect(
        context -> {
          var room =
              rooms.computeIfAbsent(context.queryParam("room"), id -> new CopyOnWriteArrayList<>());
          room.add(context.session);
          context.attribute("room", room);
          context.session.sendText("{\"type\":\"ready\"}", Callback.NOOP);
        });
    socket.onMessage(
        context -> {
          List<Session> room = Objects.requireNonNull(context.attribute("room"));
          for (var member : room) member.sendText(context.message(), Callback.NOOP);
        });
  }
}
