package chat.parlor.routing.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.internal.net.Origin;
import io.javalin.http.Context;
import java.net.URI;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps other sites' pages from acting with a user's cookies, which a browser adds to any request.
 * It goes by the headers that a page cannot forge.
 */
final class Origins {
  private static final String FETCH_SITE = "Sec-Fetch-Site";
  private static final Set<String> NOT_FOREIGN = Set.of("same-origin", "none");

  private final Set<String> trusted;
  private final boolean isPublicUrlSecure;

  Origins(HttpOptions options) {
    trusted = new HashSet<>(options.corsOrigins());
    trusted.remove("*");
    options.publicUrl().ifPresent(url -> trusted.add(Origin.of(url.toString())));
    isPublicUrlSecure = options.publicUrl().map(URI::getScheme).orElse("").equals("https");
  }

  /** Refuses a request, of any method, that a foreign page is seen to have made. */
  void refuseForeign(Context ctx) {
    String site = ctx.header(FETCH_SITE);
    if (site != null && NOT_FOREIGN.contains(site)) return;
    String origin = ctx.header("Origin");
    if (origin != null && trusted.contains(origin)) return;
    if (site == null && (origin == null || isOwn(origin, ctx))) return;
    throw Refusal.of(
        Refusal.Kind.FORBIDDEN,
        "foreign_origin",
        "Pages of this origin may not act for a user. The host can list it as a CORS origin.");
  }

  /**
   * Also refuses a request that does not show who made it. Over plain HTTP, the {@code GET} of a
   * foreign page's image or link can look like that.
   */
  void refuseUnproven(Context ctx) {
    if (ctx.header(FETCH_SITE) != null || ctx.header("Origin") != null) return;
    // A foreign page can send neither of these without an Origin.
    if (Callers.bearerToken(ctx).isPresent()) return;
    if (Objects.requireNonNullElse(ctx.contentType(), "").startsWith("application/json")) return;
    String page = Origin.of(Objects.requireNonNullElse(ctx.header("Referer"), ""));
    if (trusted.contains(page) || isOwn(page, ctx)) return;
    throw Refusal.of(
        Refusal.Kind.FORBIDDEN,
        "foreign_origin",
        "This GET may store something. Send it with 'Content-Type: application/json'.");
  }

  /** A proxy may have ended TLS, so an https page is this host's own whatever the request says. */
  private boolean isOwn(String origin, Context ctx) {
    String host = ctx.url().replaceFirst("^[^/]*//", "");
    // Anyone may claim the header, since it only makes this stricter.
    boolean isSecure =
        isPublicUrlSecure
            || ctx.req().isSecure()
            || "https".equals(ctx.header("X-Forwarded-Proto"));
    return origin.equals(Origin.of("https://" + host))
        || (!isSecure && origin.equals(Origin.of("http://" + host)));
  }
}
