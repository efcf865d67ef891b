/** The Lair API. */
@NullMarked
package chat.parlor.dialects.internal.lair;

import org.jspecify.annotations.NullMarked;
