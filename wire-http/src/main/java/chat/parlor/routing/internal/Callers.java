package chat.parlor.routing.internal;

import chat.parlor.Parlor;
import chat.parlor.application.identity.Caller;
import chat.parlor.routing.Authentication;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.internal.net.TrustedProxies;
import io.javalin.http.Context;
import java.net.InetAddress;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells who is behind a request or a socket's upgrade, and where they are. */
public final class Callers {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

  private final Parlor parlor;
  private final TrustedProxies proxies;
  private final @Nullable Authentication host;
  private final Origins origins;

  public Callers(Parlor parlor, HttpOptions options) {
    this.parlor = parlor;
    proxies = TrustedProxies.of(options.trustedProxies());
    host = options.authentication().orElse(null);
    origins = new Origins(options);
  }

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

  /** Whom the host names, if it authenticates, and otherwise who holds the token. */
  public Caller identify(Context ctx, Supplier<String> token) {
    if (host == null) return parlor.authenticate(token.get());
    origins.refuseForeign(ctx);
    return HostCaller.of(parlor, host, new RequestSnapshot(ctx));
  }

  boolean areNamedByHost() {
    return host != null;
  }

  /** Refuses a request that a cookie may have signed in, unless it shows who made it. */
  void refuseUnproven(Context ctx) {
    if (host != null) origins.refuseUnproven(ctx);
  }
}
