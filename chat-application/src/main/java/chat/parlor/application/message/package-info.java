/** Messages: sending, editing, deleting and history. */
@NullMarked
package chat.parlor.application.message;

import org.jspecify.annotations.NullMarked;
