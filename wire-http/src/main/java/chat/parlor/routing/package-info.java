/** What a host tells Parlor's Javalin plugins: where they are mounted, and who is calling. */
@NullMarked
package chat.parlor.routing;

import org.jspecify.annotations.NullMarked;
