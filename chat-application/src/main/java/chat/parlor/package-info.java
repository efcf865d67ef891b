/** Where to start: {@link chat.parlor.Parlor}, and the {@link chat.parlor.Actor} that it gives. */
@NullMarked
package chat.parlor;

import org.jspecify.annotations.NullMarked;
