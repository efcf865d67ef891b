package chat.parlor.routing;

import chat.parlor.Parlor;
import chat.parlor.wire.Checkpoint;
import chat.parlor.wire.TrustedProxies;
import io.javalin.http.Context;
import java.net.InetAddress;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells who is behind a request or a socket's upgrade, and where they are. */
public record Callers(Parlor parlor, TrustedProxies proxies) {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

  /** The token in the {@code Authorization} header. */
  public static Optional<String> bearerToken(Context ctx) {
    return Optional.ofNullable(ctx.header("Authorization"))
        .map(BEARER::matcher)
        .filter(Matcher::matches)
        .map(header -> header.group(1));
  }

  /** Where the request comes from, as far as trusted proxies tell. */
  public InetAddress address(Context ctx) {
    return proxies.client(
        ctx.req().getRemoteAddr(), Collections.list(ctx.req().getHeaders(TrustedProxies.HEADER)));
  }

  public Checkpoint checkpoint(Context ctx) {
    return new Checkpoint(parlor, () -> address(ctx), ctx::header);
  }
}
