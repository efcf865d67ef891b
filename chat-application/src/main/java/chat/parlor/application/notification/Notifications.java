package chat.parlor.application.notification;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;

/**
 * The acting user's feed. It is derived when it is read, so it always agrees with the messages, the
 * user's memberships and what they have muted or hidden.
 */
public interface Notifications {
  /**
   * Newest first: mentions, replies to the user and open invitations, and the other messages of
   * conversations that are not muted. Nothing from before the user joined is among them.
   */
  Page<Notification> list(PageRequest page);
}
