package chat.parlor.routing.internal;

import chat.parlor.routing.IncomingRequest;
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

/** A copy of what a host may read of a request. Javalin's context ends with the request. */
final class RequestSnapshot implements IncomingRequest {
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> cookies = new HashMap<>();
  private final String query;
  private final @Nullable HttpSession session;

  RequestSnapshot(Context ctx) {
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

  @Override
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  @Override
  public Optional<String> cookie(String name) {
    return Optional.ofNullable(cookies.get(name));
  }

  @Override
  public Optional<String> queryParam(String name) {
    return Query.parse(query).text(name);
  }

  @Override
  public <T> Optional<T> sessionAttribute(String name, Class<T> type) {
    if (session == null) return Optional.empty();
    try {
      return Optional.ofNullable(type.cast(session.getAttribute(name)));
    } catch (IllegalStateException invalidated) {
      return Optional.empty();
    }
  }
}
