/**
 * What Parlor's Javalin plugins share. A host needs only {@link HttpOptions}, {@link
 * Authentication} and {@link IncomingRequest}; the rest is for the plugins, and may change with
 * them.
 */
@NullMarked
package chat.parlor.routing;

import org.jspecify.annotations.NullMarked;
