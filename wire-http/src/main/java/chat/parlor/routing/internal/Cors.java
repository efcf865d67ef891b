package chat.parlor.routing.internal;

import io.javalin.http.Context;
import java.util.Collection;
import java.util.Set;

/**
 * Lets pages of other origins call Parlor's routes. Javalin's own plugin is not used, since it
 * answers for the whole server. Cookies are allowed only with the host's authentication, and only
 * for an origin that is named.
 */
final class Cors {
  private static final String ANY = "*";
  private static final String EXPOSED =
      "Link, Retry-After, WWW-Authenticate, Content-Disposition, Content-Range, Accept-Ranges, ETag, "
          + "X-Request-Id, "
          + String.join(", ", Checkpoint.HEADERS);

  private final Set<String> origins;
  private final boolean allowsCookies;

  Cors(Collection<String> origins, boolean allowsCookies) {
    this.allowsCookies = allowsCookies;
    this.origins = Set.copyOf(origins);
  }

  boolean isOn() {
    return !origins.isEmpty();
  }

  /** Lets an allowed origin read the answer, and says whether it is one. */
  boolean share(Context ctx) {
    if (!isOn()) return false;
    ctx.res().addHeader("Vary", "Origin");
    String origin = ctx.header("Origin");
    if (origin == null || !(origins.contains(ANY) || origins.contains(origin))) return false;
    boolean withCookies = allowsCookies && origins.contains(origin);
    ctx.header("Access-Control-Allow-Origin", origins.contains(ANY) && !withCookies ? ANY : origin);
    if (withCookies) ctx.header("Access-Control-Allow-Credentials", "true");
    ctx.header("Access-Control-Expose-Headers", EXPOSED);
    return true;
  }

  void answerPreflight(Context ctx) {
    Reply.noContent().writeTo(ctx);
    if (!share(ctx)) return;
    ctx.header("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, PATCH, DELETE");
    // The wildcard is for what a page's own tooling adds. It does not cover Authorization.
    ctx.header("Access-Control-Allow-Headers", "Authorization, Content-Type, Range, *");
    ctx.header("Access-Control-Max-Age", "7200");
  }
}
