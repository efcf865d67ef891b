/** Deleting the rows that have expired. */
@NullMarked
package chat.parlor.jdbi.internal.expiry;

import org.jspecify.annotations.NullMarked;
