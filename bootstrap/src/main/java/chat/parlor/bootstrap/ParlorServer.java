package chat.parlor.bootstrap;

import chat.parlor.Parlor;
import chat.parlor.application.storage.StorageException;
import chat.parlor.routing.HttpOptions;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;

/** The running server: a Parlor on its database, behind a port. */
final class ParlorServer implements AutoCloseable {
  private final WebServer web;
  private final List<AutoCloseable> inStopOrder;

  private ParlorServer(Parlor parlor, WebServer web, Settings settings) {
    this.web = web;
    var backups = settings.data().offerBackups(settings.files().toBackUp());
    // The core stops before the port: its last acks and close frames still need the connections.
    this.inStopOrder =
        List.of(backups, parlor, web, settings.files(), settings.data(), settings.metrics());
  }

  /**
   * Starts to serve. The port is taken first, so a start that cannot have it leaves the data alone.
   *
   * @param prepare runs before the first request is answered
   * @throws CannotStart if the port or the database cannot be used
   */
  static ParlorServer start(Settings settings, Consumer<Parlor> prepare) {
    var web = WebServer.bind(settings.address(), settings.metrics());
    List<AutoCloseable> opened = List.of(web, settings.data(), settings.metrics());
    try {
      var parlor = open(settings, settings.publicUrl().orElseGet(() -> URI.create(web.url())));
      var server = new ParlorServer(parlor, web, settings);
      opened = server.inStopOrder;
      settings.administrator().ifPresent(first -> first.ensureIn(parlor));
      prepare.accept(parlor);
      web.serve(parlor, httpOptions(settings), settings.edge(), settings.webClient().isOn());
      settings.cluster().ifPresent(ClusterSettings::warnOfLocalFiles);
      return server;
    } catch (RuntimeException e) {
      closeAll(opened);
      throw e;
    }
  }

  String url() {
    return web.url();
  }

  @Override
  public void close() {
    closeAll(inStopOrder);
  }

  /** {@code site} is what mailed links start with. No request has a say in it. */
  private static Parlor open(Settings settings, URI site) {
    var builder = Parlor.builder().repeatCooldown(settings.edge().cooldown());
    if (settings.identity().localAccounts()) {
      builder.accounts(settings.accounts().withMail(settings.mailer(), site));
    }
    settings.identity().outside().ifPresent(builder::identity);
    settings.edge().limits().ifPresent(builder::rateLimits);
    settings.cluster().map(ClusterSettings::backplane).ifPresent(builder::backplane);
    settings.metrics().start(builder, settings.data());
    try {
      settings.data().searchIndex().ifPresent(builder::searchIndex);
      return builder.storage(settings.data().open()).files(settings.files().options()).build();
    } catch (StorageException e) {
      throw CannotStart.because(String.valueOf(e.getMessage()));
    }
  }

  // With no public URL, links follow each request: the address listened on may be a wildcard.
  private static HttpOptions httpOptions(Settings settings) {
    var options = settings.edge().http().withFileOrigins(settings.webClient().fileOrigins());
    return settings.publicUrl().map(options::withPublicUrl).orElse(options);
  }

  private static void closeAll(List<AutoCloseable> parts) {
    for (var part : parts) {
      try {
        part.close();
      } catch (Exception e) {
        System.getLogger(ParlorServer.class.getName())
            .log(Level.WARNING, part.getClass().getSimpleName() + " did not stop cleanly.", e);
      }
    }
  }
}
