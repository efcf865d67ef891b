package chat.parlor.application.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.UserId;
import org.jspecify.annotations.Nullable;

/**
 * Personal invitations to rooms, for the acting user. A room's owner and admins invite. When one of
 * them leaves or becomes a plain member, their open invitations are revoked.
 */
public interface Invitations {
  /** Invites a user for the next 7 days, with no message. */
  default InvitationView invite(ConversationId room, UserId user) {
    return invite(room, user, null);
  }

  /**
   * Invites a user for the next 7 days, with a message of at most 1,000 characters.
   *
   * @throws Refusal {@code not_allowed}, {@code already_member}, {@code already_invited}, {@code
   *     banned}, {@code user_not_found}, {@code blocked} or {@code not_accepted}
   */
  InvitationView invite(ConversationId room, UserId user, @Nullable String message);

  /** The open invitations that the user has been sent, newest first. */
  Page<InvitationView> received(PageRequest page);

  /** The open invitations to a room, newest first. For its owner and admins. */
  Page<InvitationView> list(ConversationId room, PageRequest page);

  /**
   * Joins the room. Twice changes nothing.
   *
   * @throws Refusal {@code invitation_not_found}, {@code invitation_expired}, {@code
   *     invitation_closed}, {@code banned}, or {@code room_full}, after which it stays open
   */
  Room accept(InvitationId id);

  /**
   * Says no. Twice changes nothing.
   *
   * @throws Refusal {@code invitation_not_found}, {@code invitation_expired} or {@code
   *     invitation_closed}
   */
  void decline(InvitationId id);

  /**
   * Withdraws an invitation to this room, if it is open. For the owner and admins.
   *
   * @throws Refusal {@code not_allowed} or {@code invitation_not_found}
   */
  void revoke(ConversationId room, InvitationId id);
}
