package chat.parlor.routing;

import java.util.Optional;

/**
 * What an {@link Authentication} may read of a request. Unlike Javalin's context it stays good
 * after the request has ended, and on any thread, so that an open socket's user can be checked
 * again.
 *
 * <p>You may implement it to test your authentication: a method that is added will have a default.
 */
public interface IncomingRequest {
  /** The first header of this name, in whatever case. */
  Optional<String> header(String name);

  /** The value of the first cookie of this name. */
  Optional<String> cookie(String name);

  /**
   * A parameter of the query, decoded. An empty one is absent. A browser cannot set a socket's
   * headers, so a token comes here.
   *
   * @throws chat.parlor.domain.Refusal {@code invalid_input} if it is given twice, or the query is
   *     too long or not percent-encoded UTF-8
   */
  Optional<String> queryParam(String name);

  /**
   * What the request's servlet session holds now. Empty if it had none, and once that session has
   * been invalidated.
   *
   * @throws ClassCastException if it is of another type
   */
  <T> Optional<T> sessionAttribute(String name, Class<T> type);
}
