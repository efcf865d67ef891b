/** Accounts, logins and tokens, for hosts that have none of their own. */
@NullMarked
package chat.parlor.application.account;

import org.jspecify.annotations.NullMarked;
