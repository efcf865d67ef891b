package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.DATA_DIR;
import static chat.parlor.bootstrap.Setting.DB_URL;
import static chat.parlor.bootstrap.Setting.LOCAL_ACCOUNTS;
import static chat.parlor.bootstrap.Setting.REDIS_URL;
import static chat.parlor.bootstrap.Setting.REQUIRE_VERIFIED_EMAIL;
import static chat.parlor.bootstrap.Setting.S3_BUCKET;
import static chat.parlor.bootstrap.Setting.SMTP_URL;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A server with sample data, in a folder that lasts only as long as it does. */
final class Demo implements AutoCloseable {
  private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789";
  private static final int PASSWORD_LENGTH = 12;

  private final Path folder =
      Path.of(System.getProperty("java.io.tmpdir"), "parlor-demo-" + UUID.randomUUID());
  private final Settings settings;
  private final String password;
  private @Nullable ParlorServer server;

  /** Checks the settings, and creates nothing. */
  Demo(SettingValues given) {
    for (var setting : List.of(DATA_DIR, DB_URL, REDIS_URL, S3_BUCKET, SMTP_URL)) {
      if (given.explicit(setting).isPresent()) {
        throw setting.wrong("cannot be used with --demo, which keeps to a throwaway folder");
      }
    }
    var lockedOut = " with --demo, or its sample accounts could not sign in";
    if (!given.isOn(LOCAL_ACCOUNTS)) throw LOCAL_ACCOUNTS.wrong("must be on" + lockedOut);
    if (given.isOn(REQUIRE_VERIFIED_EMAIL)) {
      throw REQUIRE_VERIFIED_EMAIL.wrong("must be off" + lockedOut);
    }
    settings = Settings.from(given.overriddenBy(Map.of(DATA_DIR, folder.toString())));
    password = newPassword(Math.max(PASSWORD_LENGTH, settings.accounts().passwordMinLength()));
  }

  /** Starts to serve, and gives the lines that say where, and how to sign in. */
  synchronized List<String> start() {
    Preload.start();
    server = ParlorServer.start(settings, builder -> {}, parlor -> Samples.addTo(parlor, password));
    var lines =
        new ArrayList<>(
            List.of(
                "Parlor is listening on " + server.url(),
                "This is a demo. Its data is removed when it stops: " + folder,
                "",
                "Open %s and sign in as a sample user:"
                    .formatted(settings.publicUrl().orElse(server.url())),
                "  Usernames: %s, %s, %s (an administrator)"
                    .formatted(Samples.RED, Samples.BLUE, Samples.ADMIN),
                "  Password:  " + password,
                "Use a private window for a second user, to see both sides.",
                "",
                "Mail: " + settings.mailer()));
    settings.metrics().describe().ifPresent(lines::add);
    lines.add("API reference: " + server.url() + "/docs");
    return lines;
  }

  /** Waits for a start that is under way, so that an early Ctrl-C leaves nothing behind either. */
  @Override
  public synchronized void close() {
    if (server != null) server.close();
    if (!Files.exists(folder)) return;
    try (var tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
    } catch (IOException e) {
      System.getLogger(Demo.class.getName()).log(Level.WARNING, "Cannot remove " + folder, e);
    }
  }

  // Not a fixed one: with --host, others could reach the administrator's account.
  private static String newPassword(int length) {
    var password = new StringBuilder();
    new SecureRandom()
        .ints(length, 0, UNMISTAKABLE.length())
        .forEach(index -> password.append(UNMISTAKABLE.charAt(index)));
    return password.toString();
  }
}
