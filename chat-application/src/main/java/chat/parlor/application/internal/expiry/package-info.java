/** Deleting what has expired. */
@NullMarked
package chat.parlor.application.internal.expiry;

import org.jspecify.annotations.NullMarked;
