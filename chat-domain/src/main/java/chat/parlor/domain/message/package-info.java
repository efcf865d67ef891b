/** Messages, their ids, and what they carry: reactions, and the origin of a forward. */
@NullMarked
package chat.parlor.domain.message;

import org.jspecify.annotations.NullMarked;
