/** Administration, and the erasing of deleted users. */
@NullMarked
package chat.parlor.jdbi.internal.admin;

import org.jspecify.annotations.NullMarked;
