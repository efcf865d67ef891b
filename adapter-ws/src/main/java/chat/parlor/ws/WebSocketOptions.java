package chat.parlor.ws;

import chat.parlor.wire.TrustedProxies;
import java.util.List;

/** How {@link ParlorWebSocket} behaves. Immutable. */
public final class WebSocketOptions {
  private final TrustedProxies proxies;

  private WebSocketOptions(TrustedProxies proxies) {
    this.proxies = proxies;
  }

  /** The options of a plugin that is given none. */
  public static WebSocketOptions defaults() {
    return new WebSocketOptions(TrustedProxies.of(List.of()));
  }

  /**
   * Believes {@code X-Forwarded-For} from these proxies, and from nobody else.
   *
   * @throws IllegalArgumentException unless each is an IP address, or a range such as {@code
   *     10.0.0.0/8}
   */
  public WebSocketOptions withTrustedProxies(List<String> addresses) {
    return new WebSocketOptions(TrustedProxies.of(addresses));
  }

  TrustedProxies proxies() {
    return proxies;
  }
}
