package chat.parlor.http;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How {@link ParlorHttp} behaves. Immutable: each {@code with} method gives a changed copy. */
public final class HttpOptions {
  private final @Nullable URI publicUrl;

  private HttpOptions(@Nullable URI publicUrl) {
    this.publicUrl = publicUrl;
  }

  /** The options of a plugin that is given none. */
  public static HttpOptions defaults() {
    return new HttpOptions(null);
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
    return new HttpOptions(URI.create(url.toASCIIString().replaceFirst("/+$", "")));
  }

  /** Where users reach Parlor, with no slash at its end. */
  public Optional<URI> publicUrl() {
    return Optional.ofNullable(publicUrl);
  }
}
