/** Accounts and their logins. */
@NullMarked
package chat.parlor.domain.account;

import org.jspecify.annotations.NullMarked;
