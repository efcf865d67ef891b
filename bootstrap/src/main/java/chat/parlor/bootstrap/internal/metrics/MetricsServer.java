package chat.parlor.bootstrap.internal.metrics;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.metrics.micrometer.MicrometerMetricsTrackerFactory;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * Serves {@code /metrics} and nothing else. It shares no thread with the main server, so it answers
 * when that one is swamped, and no route of that one can lead here.
 */
public final class MetricsServer implements AutoCloseable {
  private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";
  private static final int MAX_THREADS = 6;

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Meters meters = new Meters(registry);
  private final JvmGcMetrics collections = new JvmGcMetrics();
  private final ServerSocketChannel channel;
  private final Server jetty;

  /** Takes over a channel that is bound. Connections wait there until {@link #serve}. */
  public MetricsServer(ServerSocketChannel channel) {
    this.channel = channel;
    var threads = new QueuedThreadPool(MAX_THREADS, 2);
    threads.setName("parlor-metrics");
    threads.setReservedThreads(0);
    jetty = new Server(threads);
    List.of(
            collections,
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new FileDescriptorMetrics(),
            new UptimeMetrics())
        .forEach(binder -> binder.bindTo(registry));
  }

  public Meters meters() {
    return meters;
  }

  public void watch(HikariDataSource pool) {
    pool.setMetricsTrackerFactory(new MicrometerMetricsTrackerFactory(registry));
  }

  /** Starts to answer. */
  public void serve() {
    var http = new HttpConfiguration();
    http.setSendServerVersion(false);
    var connector = new ServerConnector(jetty, 0, 1, new HttpConnectionFactory(http));
    jetty.addConnector(connector);
    jetty.setHandler(new Scrapes());
    try {
      connector.open(channel);
      jetty.start();
    } catch (Exception e) {
      throw new IllegalStateException("The listener for metrics did not start.", e);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel;
        collections) {
      jetty.stop();
    } catch (Exception e) {
      throw new IOException(e);
    } finally {
      registry.close();
    }
  }

  private final class Scrapes extends Handler.Abstract {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
      boolean reads =
          HttpMethod.GET.is(request.getMethod()) || HttpMethod.HEAD.is(request.getMethod());
      boolean isScrape = reads && "/metrics".equals(request.getHttpURI().getPath());
      response.setStatus(isScrape ? HttpStatus.OK_200 : HttpStatus.NOT_FOUND_404);
      response.getHeaders().put(HttpHeader.CONTENT_TYPE, PROMETHEUS_TEXT);
      String body = isScrape ? registry.scrape() : "This port serves only GET /metrics.\n";
      Content.Sink.write(response, true, body, callback);
      return true;
    }
  }
}
