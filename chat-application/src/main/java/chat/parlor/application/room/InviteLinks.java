package chat.parlor.application.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;

/**
 * Invite links, for the acting user. A room's owner and admins make, list and revoke them. When one
 * of them leaves or becomes a plain member, the links that they made are revoked.
 */
public interface InviteLinks {
  /** Makes a link that works until it is revoked. */
  default InviteLink create(ConversationId room) {
    return create(room, InviteLinkOptions.unlimited());
  }

  /**
   * Makes a link with a new token, that works until it is revoked or reaches one of these limits.
   *
   * @throws Refusal {@code not_allowed}, or {@code invalid_input} for a limit that is out of range
   */
  InviteLink create(ConversationId room, InviteLinkOptions options);

  /** The links that are not revoked, expired and used-up ones too, newest first. */
  Page<InviteLink> list(ConversationId room, PageRequest page);

  /** Ends a link of this room for good. Twice changes nothing. */
  void revoke(ConversationId room, InviteLinkId id);

  /**
   * Joins the room that a token leads to. For a member it changes nothing, and is not a use.
   *
   * @throws Refusal {@code link_not_found}, {@code link_expired}, {@code link_used_up}, {@code
   *     banned} or {@code room_full}
   */
  Room join(String token);
}
