/** The SQL of accounts and logins. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.account;

import org.jspecify.annotations.NullMarked;
