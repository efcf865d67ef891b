/**
 * What the Javalin plugins share: declaring routes, reading requests, callers, errors and OpenAPI.
 */
@NullMarked
package chat.parlor.routing.internal;

import org.jspecify.annotations.NullMarked;
