/** What several Parlors on one PostgreSQL need in order to follow each other. */
@NullMarked
package chat.parlor.jdbi.internal.cluster;

import org.jspecify.annotations.NullMarked;
