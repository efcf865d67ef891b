package chat.parlor.routing;

import chat.parlor.wire.TrustedProxies;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the HTTP plugins behave. Immutable: each {@code with} method gives a changed copy. */
public final class HttpOptions {
  private static final Pattern ORIGIN =
      Pattern.compile("\\*|[a-z][a-z0-9+.-]*://([a-z0-9_.-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?");

  private final @Nullable URI publicUrl;
  private final TrustedProxies proxies;
  private final List<String> corsOrigins;

  private HttpOptions(@Nullable URI publicUrl, TrustedProxies proxies, List<String> corsOrigins) {
    this.publicUrl = publicUrl;
    this.proxies = proxies;
    this.corsOrigins = corsOrigins;
  }

  /** The options of a plugin that is given none. */
  public static HttpOptions defaults() {
    return new HttpOptions(null, TrustedProxies.of(List.of()), List.of());
  }

  /**
   * Sets where users reach Parlor, such as {@code https://example.com/chat}: the address that
   * {@code /api/v1} follows. Links that Parlor hands out start with it. Without it they start with
   * the scheme, host and context path of the request that they answer.
   *
   * @throws IllegalArgumentException unless it is an http or https URL with a host, and with no
   *     user, query or fragment
   */
  public HttpOptions withPublicUrl(URI url) {
    boolean isWeb = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
    boolean isBare =
        url.getUserInfo() == null && url.getQuery() == null && url.getFragment() == null;
    if (!isWeb || !isBare || url.getHost() == null) {
      throw new IllegalArgumentException(
          "The public URL must be like https://chat.example.com, with no user, query or fragment");
    }
    return new HttpOptions(
        URI.create(url.toASCIIString().replaceFirst("/+$", "")), proxies, corsOrigins);
  }

  /**
   * Believes {@code X-Forwarded-For} from these proxies, and from nobody else.
   *
   * @throws IllegalArgumentException unless each is an IP address, or a range such as {@code
   *     10.0.0.0/8}
   */
  public HttpOptions withTrustedProxies(List<String> addresses) {
    return new HttpOptions(publicUrl, TrustedProxies.of(addresses), corsOrigins);
  }

  /**
   * Lets pages of these origins call Parlor's routes. The host's own routes are left as they are.
   *
   * @throws IllegalArgumentException unless each is like {@code https://app.example.com}, with no
   *     path, or is {@code *} for any origin
   */
  public HttpOptions withCorsOrigins(List<String> origins) {
    return new HttpOptions(publicUrl, proxies, origins.stream().map(HttpOptions::origin).toList());
  }

  /** Where users reach Parlor, with no slash at its end. */
  public Optional<URI> publicUrl() {
    return Optional.ofNullable(publicUrl);
  }

  TrustedProxies proxies() {
    return proxies;
  }

  List<String> corsOrigins() {
    return corsOrigins;
  }

  /** As a browser writes it: in lower case, and with no default port. */
  private static String origin(String text) {
    String origin = text.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException("An origin must be like https://app.example.com, or *.");
    }
    return origin.replaceFirst("^(https:.*):443$", "$1").replaceFirst("^(http:.*):80$", "$1");
  }
}
