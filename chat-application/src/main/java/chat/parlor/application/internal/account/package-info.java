/** The use cases of accounts. Not API. */
@NullMarked
package chat.parlor.application.internal.account;

import org.jspecify.annotations.NullMarked;
