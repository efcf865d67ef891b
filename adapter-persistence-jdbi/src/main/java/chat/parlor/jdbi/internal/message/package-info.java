/** The SQL of messages. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.message;

import org.jspecify.annotations.NullMarked;
