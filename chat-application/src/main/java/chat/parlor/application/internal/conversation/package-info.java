/** The use cases of conversations. Not API. */
@NullMarked
package chat.parlor.application.internal.conversation;

import org.jspecify.annotations.NullMarked;
