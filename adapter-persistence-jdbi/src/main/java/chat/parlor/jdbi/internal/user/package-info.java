/** The SQL of users and when they were last seen. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.user;

import org.jspecify.annotations.NullMarked;
