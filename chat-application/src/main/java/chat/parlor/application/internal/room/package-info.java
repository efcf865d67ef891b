/** The use cases of rooms. Not API. */
@NullMarked
package chat.parlor.application.internal.room;

import org.jspecify.annotations.NullMarked;
