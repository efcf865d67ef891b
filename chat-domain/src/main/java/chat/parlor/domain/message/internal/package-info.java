/** The rules for posting, editing and deleting. Not API. */
@NullMarked
package chat.parlor.domain.message.internal;

import org.jspecify.annotations.NullMarked;
