package chat.parlor.web;

import java.net.URI;
import java.util.Collection;
import java.util.List;

/** How {@link ParlorWebClient} serves. Immutable: each {@code with} method returns a copy. */
public final class WebClientOptions {
  private final List<String> fileOrigins;

  private WebClientOptions(List<String> fileOrigins) {
    this.fileOrigins = fileOrigins;
  }

  /** The page may reach its own origin, and no other. */
  public static WebClientOptions defaults() {
    return new WebClientOptions(List.of());
  }

  /**
   * Lets the page upload to these addresses and show images, sound and video from them, as it must
   * when files are kept in S3. Only the scheme, host and port of each count. No script, style or
   * font is ever loaded from them.
   *
   * @throws IllegalArgumentException if one is not an http or https URL with a host
   */
  public WebClientOptions withFileOrigins(Collection<URI> origins) {
    return new WebClientOptions(origins.stream().map(WebClientOptions::origin).distinct().toList());
  }

  List<String> fileOrigins() {
    return fileOrigins;
  }

  private static String origin(URI url) {
    boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
    if (!web || url.getHost() == null) {
      throw new IllegalArgumentException("A file origin must be like https://files.example.com");
    }
    return url.getScheme() + "://" + url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
  }
}
