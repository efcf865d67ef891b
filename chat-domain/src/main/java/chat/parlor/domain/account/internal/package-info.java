/** The rules for emails, passwords and how long a login lasts. Not API. */
@NullMarked
package chat.parlor.domain.account.internal;

import org.jspecify.annotations.NullMarked;
