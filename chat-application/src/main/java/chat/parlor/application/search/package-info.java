/** Finding messages and rooms. */
@NullMarked
package chat.parlor.application.search;

import org.jspecify.annotations.NullMarked;
