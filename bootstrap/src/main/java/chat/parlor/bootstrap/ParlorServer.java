package chat.parlor.bootstrap;

import chat.parlor.Parlor;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The whole server, as the jar runs it, started from your own code: a {@link Parlor} on its
 * database, with the REST API, the socket and the web client on a port of its own.
 *
 * <pre>{@code
 * var server = ParlorServer.builder().setting("PARLOR_PORT", "9000").start();
 * }</pre>
 *
 * <p>It leaves the process to you: it prints nothing, configures no logging, adds no shutdown hook
 * and never exits. It logs through {@code System.Logger} and SLF4J. Several can run in one JVM,
 * each with its own port and data directory. Thread-safe.
 */
public final class ParlorServer implements AutoCloseable {
  private final Parlor parlor;
  private final URI url;
  private final List<AutoCloseable> inStopOrder;
  private boolean closed;

  private ParlorServer(Parlor parlor, WebServer web, Settings settings) {
    this.parlor = parlor;
    url = web.url();
    var backups = settings.data().offerBackups(settings.files().toBackUp());
    // The core stops before the port: its last acks and close frames still need the connections.
    inStopOrder =
        List.of(backups, parlor, web, settings.files(), settings.data(), settings.metrics());
  }

  /** A builder with every setting at its default: port 8080 of this machine, and {@code ./data}. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Starts to serve. The port is taken first, so a start that cannot have it leaves the data alone.
   *
   * @param prepare runs before the first request is answered
   * @throws StartException if the port or the database cannot be used
   */
  static ParlorServer start(
      Settings settings, Consumer<Parlor.Builder> customizer, Consumer<Parlor> prepare) {
    var web = WebServer.bind(settings.address(), settings.metrics());
    List<AutoCloseable> opened = List.of(web, settings.data(), settings.metrics());
    try {
      var parlor = settings.open(settings.publicUrl().orElseGet(web::url), customizer);
      var server = new ParlorServer(parlor, web, settings);
      opened = server.inStopOrder;
      settings.administrator().ifPresent(first -> first.ensureIn(parlor));
      prepare.accept(parlor);
      web.serve(
          parlor, settings.httpOptions(), settings.edge().dialects(), settings.webClient().isOn());
      settings.cluster().ifPresent(ClusterSettings::warnOfLocalFiles);
      return server;
    } catch (RuntimeException | Error e) {
      closeAll(opened);
      throw e;
    }
  }

  /**
   * Where it listens, such as {@code http://127.0.0.1:8080}, with no slash at its end. If {@code
   * PARLOR_PORT} is 0, this has the port that was picked. {@code PARLOR_PUBLIC_URL} does not change
   * it.
   */
  public URI url() {
    return url;
  }

  /** The Parlor that it serves, to call in this process. The server closes it. */
  public Parlor parlor() {
    return parlor;
  }

  /**
   * Refuses new work, finishes the writes that were accepted, closes the sockets, and gives replies
   * up to 5 seconds to go out. Then the port and the data are free, and the server's threads have
   * ended. A further call waits for the first and does nothing more. An interrupt that is set stays
   * set.
   */
  @Override
  public synchronized void close() {
    if (closed) return;
    closed = true;
    closeAll(inStopOrder);
  }

  private static void closeAll(List<AutoCloseable> parts) {
    boolean interrupted = false;
    for (var part : parts) {
      // Jetty and the pool would give up their waits, and leave threads behind.
      interrupted |= Thread.interrupted();
      try {
        part.close();
      } catch (Exception e) {
        System.getLogger(ParlorServer.class.getName())
            .log(Level.WARNING, part.getClass().getSimpleName() + " did not stop cleanly.", e);
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  /** Gathers a server's settings. It opens nothing before {@link #start}. Not thread-safe. */
  public static final class Builder {
    private final Map<Setting, String> given = new EnumMap<>(Setting.class);
    private SettingValues environment = SettingValues.in(Map.of());
    private Consumer<Parlor.Builder> customizers = parlor -> {};

    private Builder() {}

    /**
     * Gives a setting by the name of its variable, such as {@code PARLOR_DATA_DIR}. It wins over
     * the {@link #environment} and over an earlier call, and an empty value means the default. The
     * value is checked at the start.
     *
     * @throws StartException if there is no such setting, or it is {@code PARLOR_LOG_FORMAT} or
     *     {@code PARLOR_LOG_LEVEL}, which only the jar has
     */
    public Builder setting(String name, String value) {
      var setting = Setting.named(Objects.requireNonNull(name, "name"));
      if (setting == Setting.LOG_FORMAT || setting == Setting.LOG_LEVEL) {
        throw setting.wrong("is only for the jar. Here your application configures the log");
      }
      given.put(setting, Objects.requireNonNull(value, name));
      return this;
    }

    /**
     * Takes settings from these variables, which are usually {@code System.getenv()}. Those that
     * are no settings are ignored, as are the two of the log. Without this call, no variable of the
     * process is read as a setting. A later call replaces an earlier one.
     */
    public Builder environment(Map<String, String> variables) {
      environment = SettingValues.in(Objects.requireNonNull(variables, "variables"));
      return this;
    }

    /**
     * Adjusts the Parlor before it is built, as with a message hook or a clock. Customizers run in
     * the order given, after the settings, and so win over them. The storage and the files alone
     * always follow the settings, since backups rely on that.
     */
    public Builder customize(Consumer<Parlor.Builder> customizer) {
      customizers = customizers.andThen(Objects.requireNonNull(customizer, "customizer"));
      return this;
    }

    /**
     * Checks all settings, takes the port, opens and migrates the database, and returns once
     * requests are answered. The server keeps the JVM alive until it is closed.
     *
     * @throws StartException if it cannot start, also because a customizer threw. Nothing is left
     *     open
     */
    public ParlorServer start() {
      try {
        var settings = Settings.from(environment.overriddenBy(given));
        return ParlorServer.start(settings, customizers, parlor -> {});
      } catch (RuntimeException fault) {
        throw StartException.of(fault);
      }
    }
  }
}
