/** Deleting a user, and erasing all that they left. */
@NullMarked
package chat.parlor.application.internal.erasure;

import org.jspecify.annotations.NullMarked;
