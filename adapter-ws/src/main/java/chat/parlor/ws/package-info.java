/** The WebSocket protocol, as a Javalin plugin. */
@NullMarked
package chat.parlor.ws;

import org.jspecify.annotations.NullMarked;
