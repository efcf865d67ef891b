/** The feed of notifications, derived from messages and invitations as it is read. */
@NullMarked
package chat.parlor.application.internal.notification;

import org.jspecify.annotations.NullMarked;
