/** The rules for founding, joining and leaving rooms. Not API. */
@NullMarked
package chat.parlor.domain.room.internal;

import org.jspecify.annotations.NullMarked;
