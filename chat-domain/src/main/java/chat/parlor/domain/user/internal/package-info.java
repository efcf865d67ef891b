/** The rules for names. Not API. */
@NullMarked
package chat.parlor.domain.user.internal;

import org.jspecify.annotations.NullMarked;
