/** Users: making them, and looking them up. */
@NullMarked
package chat.parlor.application.user;

import org.jspecify.annotations.NullMarked;
