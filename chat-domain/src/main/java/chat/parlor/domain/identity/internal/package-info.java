/** The rules for tokens that others issue. Not API. */
@NullMarked
package chat.parlor.domain.identity.internal;

import org.jspecify.annotations.NullMarked;
