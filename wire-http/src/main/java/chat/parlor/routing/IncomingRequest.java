package chat.parlor.routing;

import io.javalin.http.Context;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Authentication} may read of a request. Unlike Javalin's context it stays good
 * after the request has ended, so that an open socket's user can be checked again.
 */
public final class IncomingRequest {
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> cookies = new HashMap<>();
  private final String query;
  private final @Nullable HttpSession session;

  IncomingRequest(Context ctx) {
    var request = ctx.req();
    for (String name : Collections.list(request.getHeaderNames())) {
      headers.putIfAbsent(name, request.getHeader(name));
    }
    for (Cookie cookie : Objects.requireNonNullElse(request.getCookies(), new Cookie[0])) {
      cookies.putIfAbsent(cookie.getName(), cookie.getValue());
    }
    query = Objects.requireNonNullElse(ctx.queryString(), "");
    session = request.getSession(false);
  }

  /** The first header of this name, in whatever case. */
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  /** The value of the first cookie of this name. */
  public Optional<String> cookie(String name) {
    return Optional.ofNullable(cookies.get(name));
  }

  /** A parameter of the query. A browser cannot set a socket's headers, so a token comes here. */
  public Optional<String> queryParam(String name) {
    return Query.parse(query).text(name);
  }

  /**
   * What the request's servlet session holds now. Empty once that session has been invalidated.
   *
   * @throws ClassCastException if it is of another type
   */
  public <T> Optional<T> sessionAttribute(String name, Class<T> type) {
    if (session == null) return Optional.empty();
    try {
      return Optional.ofNullable(type.cast(session.getAttribute(name)));
    } catch (IllegalStateException invalidated) {
      return Optional.empty();
    }
  }
}
