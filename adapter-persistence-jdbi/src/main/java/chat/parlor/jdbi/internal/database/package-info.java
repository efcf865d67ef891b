/** Connections, transactions, durability and migrations. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.database;

import org.jspecify.annotations.NullMarked;
