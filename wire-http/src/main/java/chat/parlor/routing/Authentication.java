package chat.parlor.routing;

import chat.parlor.domain.user.UserId;
import java.util.Optional;

/**
 * A host's own way to tell who is calling, in place of Parlor's bearer tokens.
 *
 * <pre>{@code
 * request -> request.cookie("session").flatMap(sessions::find)
 *     .map(person -> parlor.users().ensure(person.id(), person.name()).id())
 * }</pre>
 */
@FunctionalInterface
public interface Authentication {
  /**
   * The user behind a request, or empty if nobody is signed in.
   *
   * <p>It is called from many threads at once: for each request that needs a user, for each upgrade
   * to a socket, and with that same upgrade every 30 seconds while the socket is open. The socket
   * closes unless the answer is the same user. It may block, and may call Parlor.
   *
   * @throws Exception if it cannot tell. That request gets 503, or that socket closes, and the
   *     exception is logged without its message. A {@link chat.parlor.domain.Refusal} goes to the
   *     client as it is, and Javalin's {@code UnauthorizedResponse} counts as empty
   */
  Optional<UserId> userOf(IncomingRequest request) throws Exception;
}
