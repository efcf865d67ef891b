/** Administration, and the deleting of users. */
@NullMarked
package chat.parlor.application.internal.admin;

import org.jspecify.annotations.NullMarked;
