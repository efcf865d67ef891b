/** Routes for rooms, their members, and the ways in. */
@NullMarked
package chat.parlor.http.internal.room;

import org.jspecify.annotations.NullMarked;
