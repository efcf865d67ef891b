/** What has been addressed to a user, as one feed. */
@NullMarked
package chat.parlor.application.notification;

import org.jspecify.annotations.NullMarked;
