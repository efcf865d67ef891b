package chat.parlor.routing;

import chat.parlor.routing.internal.net.Origin;
import chat.parlor.routing.internal.net.TrustedProxies;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where Parlor's Javalin plugins are mounted, and whom they believe. Give the same options to all
 * of them. Immutable: each {@code with} method gives a changed copy.
 */
public final class HttpOptions {
  private static final Pattern ORIGIN =
      Pattern.compile("\\*|[a-z][a-z0-9+.-]*://([a-z0-9_.-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?");
  private static final Pattern PREFIX = Pattern.compile("(/[\\w~-][\\w.~-]*)*/?");

  private final String prefix;
  private final @Nullable Authentication authentication;
  private final @Nullable URI publicUrl;
  private final List<String> proxies;
  private final List<String> corsOrigins;
  private final List<URI> fileOrigins;

  private HttpOptions(
      String prefix,
      @Nullable Authentication authentication,
      @Nullable URI publicUrl,
      List<String> proxies,
      List<String> corsOrigins,
      List<URI> fileOrigins) {
    this.prefix = prefix;
    this.authentication = authentication;
    this.publicUrl = publicUrl;
    this.proxies = proxies;
    this.corsOrigins = corsOrigins;
    this.fileOrigins = fileOrigins;
  }

  /** At the root, with bearer tokens, and trusting no proxy and no other origin. */
  public static HttpOptions defaults() {
    return new HttpOptions("", null, null, List.of(), List.of(), List.of());
  }

  /**
   * Serves everything under this path, such as {@code /chat}. It follows Javalin's context path.
   *
   * @throws IllegalArgumentException unless it is empty, or each segment follows a slash and has
   *     only letters, digits and {@code -_.~}, with no dot first
   */
  public HttpOptions withPrefix(String path) {
    if (!PREFIX.matcher(path).matches()) {
      throw new IllegalArgumentException(
          "The prefix must be a plain path, like /chat or /app/chat");
    }
    String bare = path.replaceFirst("/$", "");
    return new HttpOptions(bare, authentication, publicUrl, proxies, corsOrigins, fileOrigins);
  }

  /**
   * Lets the host alone say who is calling; Parlor then checks no bearer token. Since that may go
   * by a cookie, requests and upgrades that a page of a foreign origin makes are refused.
   */
  public HttpOptions withAuthentication(Authentication host) {
    Objects.requireNonNull(host, "host");
    return new HttpOptions(prefix, host, publicUrl, proxies, corsOrigins, fileOrigins);
  }

  /**
   * Sets where users reach Parlor, such as {@code https://example.com/chat}: the address that
   * {@code /api/v1} follows, with the prefix in it. Links that Parlor hands out start with it.
   * Without it they start with the scheme, host, context path and prefix of the request that they
   * answer.
   *
   * @throws IllegalArgumentException unless it is an http or https URL with a host, and with no
   *     user, query or fragment
   */
  public HttpOptions withPublicUrl(URI url) {
    boolean isBare =
        url.getUserInfo() == null && url.getQuery() == null && url.getFragment() == null;
    if (!isWeb(url) || !isBare) {
      throw new IllegalArgumentException(
          "The public URL must be like https://chat.example.com, with no user, query or fragment");
    }
    var bare = URI.create(url.toASCIIString().replaceFirst("/+$", ""));
    return new HttpOptions(prefix, authentication, bare, proxies, corsOrigins, fileOrigins);
  }

  /**
   * Believes {@code X-Forwarded-For} from these proxies, and from nobody else.
   *
   * @throws IllegalArgumentException unless each is an IP address, or a range such as {@code
   *     10.0.0.0/8}
   */
  public HttpOptions withTrustedProxies(Collection<String> addresses) {
    var trusted = List.copyOf(addresses);
    trusted.forEach(TrustedProxies::check);
    return new HttpOptions(prefix, authentication, publicUrl, trusted, corsOrigins, fileOrigins);
  }

  /**
   * Lets pages of these origins call Parlor's routes. The host's own routes are left as they are.
   * With the host's {@linkplain #withAuthentication authentication} they may send cookies, and only
   * those that are named may act for a user: {@code *} does not count.
   *
   * @throws IllegalArgumentException unless each is like {@code https://app.example.com}, with no
   *     path, or is {@code *} for any origin
   */
  public HttpOptions withCorsOrigins(Collection<String> origins) {
    var allowed = origins.stream().map(HttpOptions::corsOrigin).toList();
    return new HttpOptions(prefix, authentication, publicUrl, proxies, allowed, fileOrigins);
  }

  /**
   * Lets the web client upload to these addresses and show images, sound and video from them, as it
   * must when files are kept in S3. Only the scheme, host and port of each count. No script, style
   * or font is ever loaded from them.
   *
   * @throws IllegalArgumentException if one is not an http or https URL with a host
   */
  public HttpOptions withFileOrigins(Collection<URI> origins) {
    var stores = origins.stream().map(HttpOptions::fileOrigin).distinct().toList();
    return new HttpOptions(prefix, authentication, publicUrl, proxies, corsOrigins, stores);
  }

  /** The path under which everything is served, with no slash at its end. Empty by default. */
  public String prefix() {
    return prefix;
  }

  /** The host's authentication, or empty if callers show bearer tokens. */
  public Optional<Authentication> authentication() {
    return Optional.ofNullable(authentication);
  }

  /** Where users reach Parlor, with no slash at its end, if that was set. */
  public Optional<URI> publicUrl() {
    return Optional.ofNullable(publicUrl);
  }

  /** The addresses and ranges of the proxies that are believed, as they were given. */
  public List<String> trustedProxies() {
    return proxies;
  }

  /** The other origins whose pages may call, in lower case and with no default port. */
  public List<String> corsOrigins() {
    return corsOrigins;
  }

  /** The other origins from which the web client may load files, each once and with no path. */
  public List<URI> fileOrigins() {
    return fileOrigins;
  }

  private static String corsOrigin(String text) {
    String origin = text.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException("An origin must be like https://app.example.com, or *.");
    }
    return Origin.of(origin);
  }

  private static URI fileOrigin(URI url) {
    if (!isWeb(url)) {
      throw new IllegalArgumentException("A file origin must be like https://files.example.com");
    }
    return URI.create(
        url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort()));
  }

  private static boolean isWeb(URI url) {
    boolean isHttp = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
    return isHttp && url.getHost() != null;
  }
}
