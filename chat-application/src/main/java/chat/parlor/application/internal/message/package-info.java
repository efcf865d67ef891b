/** The use cases of messages. Not API. */
@NullMarked
package chat.parlor.application.internal.message;

import org.jspecify.annotations.NullMarked;
