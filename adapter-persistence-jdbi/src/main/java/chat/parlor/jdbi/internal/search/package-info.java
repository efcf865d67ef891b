/** The text that search reads, and its index on PostgreSQL. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.search;

import org.jspecify.annotations.NullMarked;
