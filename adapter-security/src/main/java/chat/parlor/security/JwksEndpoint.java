package chat.parlor.security;

import com.auth0.jwk.JwksHttpResponse;
import com.auth0.jwk.SigningKeyNotFoundException;
import com.auth0.jwk.UrlJwkProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Where an issuer publishes its keys. A fetch is bounded in time and size, and follows no redirect.
 */
final class JwksEndpoint {
  /** For connecting, for each read, and for the whole body. */
  static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

  private final URI url;
  private final Duration patience;

  JwksEndpoint(URI url, Duration patience) {
    String host = url.getHost();
    boolean safe =
        host != null
            && ("https".equals(url.getScheme())
                || ("http".equals(url.getScheme()) && LOOPBACK.matcher(host).matches()));
    if (!safe || url.getUserInfo() != null || url.getPort() > 65_535) {
      throw new IllegalArgumentException(
          "The JWKS URL must be https, or http on this machine, and name no user.");
    }
    this.url = url;
    this.patience = patience;
  }

  List<SigningKey> fetch() throws IOException {
    return Document.read(url.toURL(), download());
  }

  private String download() throws IOException {
    var connection = (HttpURLConnection) url.toURL().openConnection();
    connection.setConnectTimeout((int) patience.toMillis());
    connection.setReadTimeout((int) patience.toMillis());
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setRequestProperty("Accept", "application/json");
    try {
      int status = connection.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) throw new IOException("It answered " + status + ".");
      return readWithinBounds(connection.getInputStream());
    } finally {
      connection.disconnect();
    }
  }

  private String readWithinBounds(InputStream in) throws IOException {
    long deadline = System.nanoTime() + patience.toNanos();
    var body = new ByteArrayOutputStream();
    var chunk = new byte[8_192];
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      body.write(chunk, 0, count);
      if (body.size() > MAX_BYTES) throw new IOException("It sent more than 1 MiB.");
      if (System.nanoTime() - deadline > 0) throw new IOException("It was too slow.");
    }
    return body.toString(StandardCharsets.UTF_8);
  }

  /** A class of its own, so that the library is not loaded before the first fetch. */
  private static final class Document {
    private Document() {}

    static List<SigningKey> read(URL from, String json) throws IOException {
      try {
        var provider = new UrlJwkProvider(from, same -> new JwksHttpResponse(json, Map.of()));
        return provider.getAll().stream().flatMap(jwk -> SigningKey.of(jwk).stream()).toList();
      } catch (SigningKeyNotFoundException failure) {
        // Only a set with no keys has no cause. Its issuer has withdrawn them all.
        if (failure.getCause() == null && json.contains("\"keys\"")) return List.of();
        throw new IOException("It sent no JWKS.", failure);
      } catch (RuntimeException misshapen) {
        throw new IOException("It sent no JWKS.", misshapen);
      }
    }
  }
}
