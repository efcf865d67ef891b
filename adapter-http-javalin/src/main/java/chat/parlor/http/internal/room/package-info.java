/** Routes for rooms and their members. */
@NullMarked
package chat.parlor.http.internal.room;

import org.jspecify.annotations.NullMarked;
