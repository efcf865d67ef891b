/** What the stores share for binding values and reading rows. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.sql;

import org.jspecify.annotations.NullMarked;
