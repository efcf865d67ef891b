package chat.parlor.bootstrap;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import chat.parlor.security.JwtFormat;
import chat.parlor.wire.internal.ErrorJson;
import chat.parlor.wire.internal.Json;
import io.javalin.Javalin;
import java.time.Instant;
import java.util.UUID;

/**
 * Loads the classes of the web server, JSON and tokens on another core while the database opens.
 * Starting is mostly the loading of classes. What this makes is thrown away.
 */
final class Preload {
  private Preload() {}

  static void start() {
    var thread = new Thread(Preload::touch, "parlor-preload");
    thread.setDaemon(true);
    thread.start();
  }

  private static void touch() {
    Javalin.create(config -> config.startup.startupWatcherEnabled = false);
    Json.write(ErrorJson.internal());
    var id = new UUID(0, 0);
    var claims =
        new TokenFormat.Claims(new UserId(id), new LoginId(id), Instant.EPOCH, Instant.EPOCH);
    String secret = UUID.randomUUID().toString();
    var tokens = new JwtFormat();
    tokens.verify(tokens.sign(claims, secret), secret);
  }
}
