/** Routes for sending, reading and changing messages. */
@NullMarked
package chat.parlor.http.internal.message;

import org.jspecify.annotations.NullMarked;
