/** Messages and their ids. */
@NullMarked
package chat.parlor.domain.message;

import org.jspecify.annotations.NullMarked;
