/** Storage on H2 and PostgreSQL. Start from {@link chat.parlor.jdbi.JdbiStorage}. */
@NullMarked
package chat.parlor.jdbi;

import org.jspecify.annotations.NullMarked;
