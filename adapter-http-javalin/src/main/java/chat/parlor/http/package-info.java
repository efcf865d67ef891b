/** The REST API, as a Javalin plugin. */
@NullMarked
package chat.parlor.http;

import org.jspecify.annotations.NullMarked;
