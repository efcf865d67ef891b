/** Checks on input that the features share. Not API. */
@NullMarked
package chat.parlor.domain.internal;

import org.jspecify.annotations.NullMarked;
