/** The rules for emails, passwords, codes, logins and guessing. Not API. */
@NullMarked
package chat.parlor.domain.account.internal;

import org.jspecify.annotations.NullMarked;
