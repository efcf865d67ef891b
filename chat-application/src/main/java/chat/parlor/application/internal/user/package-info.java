/** The use cases of users. Not API. */
@NullMarked
package chat.parlor.application.internal.user;

import org.jspecify.annotations.NullMarked;
