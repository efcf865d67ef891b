/** The rules of administration. */
@NullMarked
package chat.parlor.domain.admin.internal;

import org.jspecify.annotations.NullMarked;
