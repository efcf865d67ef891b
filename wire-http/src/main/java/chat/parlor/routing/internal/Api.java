package chat.parlor.routing.internal;

import chat.parlor.application.limit.Limit;
import java.util.Optional;

/**
 * What sets one HTTP API apart from the others, besides its routes. A route is named by its method
 * and its path below the base, as in {@code "POST /rooms/{room_id}/join"}.
 */
public interface Api {
  /** The path under which it lives, with no slash at its end. */
  String base();

  /** The JSON of an error, given as the native API would answer it. */
  Object errorBody(HttpError error);

  /** The status of that error. */
  default int errorStatus(HttpError error) {
    return error.status();
  }

  /** The rate limit that a route counts against. Empty for a probe, which must always answer. */
  Optional<Limit> limit(String route);

  /** The limit for one request of a signed-in caller, where that depends on what it asks. */
  default Limit limit(String route, Request request) {
    return limit(route).orElseThrow();
  }

  /** How many one request of a signed-in caller counts as. */
  default int cost(String route, Request request) {
    return 1;
  }
}
