/** The rules of access, markers and unread counts. Not API. */
@NullMarked
package chat.parlor.domain.conversation.internal;

import org.jspecify.annotations.NullMarked;
