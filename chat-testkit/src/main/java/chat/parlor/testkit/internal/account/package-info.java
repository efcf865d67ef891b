/** How accounts, logins and outside identities behave. */
@NullMarked
package chat.parlor.testkit.internal.account;

import org.jspecify.annotations.NullMarked;
