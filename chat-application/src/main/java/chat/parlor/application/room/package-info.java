/** Rooms: creating, finding, joining and leaving. */
@NullMarked
package chat.parlor.application.room;

import org.jspecify.annotations.NullMarked;
