package chat.parlor.bootstrap.internal.log;

import java.util.Optional;

/**
 * An HTTP request that has been answered. Each string is one of a bounded set, and none is the
 * client's own.
 *
 * @param route the pattern that it matched
 * @param refusal the error's code, if the status is one of an error
 */
public record Exchange(
    String method, String route, int status, Optional<String> refusal, long nanos) {}
