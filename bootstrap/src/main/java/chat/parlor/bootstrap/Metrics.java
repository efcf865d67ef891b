package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.METRICS_HOST;
import static chat.parlor.bootstrap.Setting.METRICS_PORT;

import chat.parlor.Parlor;
import chat.parlor.bootstrap.internal.log.Exchange;
import chat.parlor.bootstrap.internal.metrics.MetricsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server's metrics, on or off. While they are off, no class of Micrometer's is loaded. */
final class Metrics implements AutoCloseable {
  private final Optional<InetSocketAddress> address;
  private @Nullable MetricsServer server;
  private @Nullable String url;

  private Metrics(Optional<InetSocketAddress> address) {
    this.address = address;
  }

  /** Checks the settings, and opens nothing. The host never follows that of the main port. */
  static Metrics from(SettingValues given) {
    given.refuseWithout(METRICS_PORT, METRICS_HOST);
    if (given.value(METRICS_PORT).isEmpty()) return new Metrics(Optional.empty());
    var address = given.address(METRICS_HOST, METRICS_PORT);
    int mainPort = given.address(Setting.HOST, Setting.PORT).getPort();
    if (address.getPort() != 0 && address.getPort() == mainPort) {
      throw METRICS_PORT.wrong("must differ from " + Setting.PORT.variable());
    }
    return new Metrics(Optional.of(address));
  }

  /** Takes the port, and measures what is about to be opened. */
  void start(Parlor.Builder parlor, DataLocation data) {
    if (address.isEmpty()) return;
    var port = Port.bind(address.get(), METRICS_HOST, METRICS_PORT);
    url = port.url() + "/metrics";
    server = new MetricsServer(port.channel());
    parlor.monitor(server.meters());
    data.pool().ifPresent(server::watch);
    server.serve();
  }

  void answered(Exchange exchange) {
    if (server != null) server.meters().answered(exchange);
  }

  /** A line that tells the operator where they are served, once they are. */
  Optional<String> describe() {
    return Optional.ofNullable(url).map(where -> "Metrics: " + where);
  }

  @Override
  public void close() throws IOException {
    if (server != null) server.close();
  }
}
