/** The server's log: its two formats, and the line and the id of each request. */
@NullMarked
package chat.parlor.bootstrap.internal.log;

import org.jspecify.annotations.NullMarked;
