package chat.parlor.application.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Map;

/**
 * Rooms and channels, for the acting user. To an outsider a private room is {@code
 * conversation_not_found}, and what is in a public one is {@code not_member}. To a member whose
 * role is too low, a call is {@code not_allowed}.
 */
public interface Rooms {
  /** Creates a public room that the user owns. */
  default Room create(String name) {
    return create(NewRoom.named(name));
  }

  /**
   * Creates a room that the user owns, with all its first members or not at all.
   *
   * @throws Refusal {@code handle_taken}; for a first member, {@code user_not_found}, {@code
   *     blocked} or {@code not_accepted}
   */
  Room create(NewRoom room);

  /** A public room, or one that the user is in. */
  Room get(ConversationId room);

  /** The rooms and channels that the user is in, oldest first. */
  Page<Room> list(PageRequest page);

  /**
   * Public rooms whose name, handle or description contains {@code query}, ignoring case and
   * accents, oldest first. An empty query matches them all.
   */
  Page<Room> discover(String query, PageRequest page);

  /** Those of the public rooms and the user's own that match a query, oldest first. */
  Page<Room> list(RoomQuery query, PageRequest page);

  /**
   * Who owns each room now. Left out are those that the user may not know of: all but the public
   * ones, their own, and those to which they have an open invitation.
   */
  Map<ConversationId, UserId> owners(Collection<ConversationId> rooms);

  /**
   * Changes the settings. For the owner and admins.
   *
   * @throws Refusal {@code handle_taken}
   */
  Room update(ConversationId room, RoomUpdate update);

  /**
   * Deletes the room and all that is in it. For the owner. It is gone for everyone when this
   * returns; the rows of a large one are then erased a little at a time, between other writes.
   */
  void delete(ConversationId room);

  /**
   * Joins a public room. Its history can be read, and is not unread. Twice changes nothing.
   *
   * @throws Refusal {@code banned}, {@code room_full}, or {@code not_allowed} for its join role
   */
  void join(ConversationId room);

  /**
   * Leaves a room. Leaving a public room that one is not in changes nothing.
   *
   * @throws Refusal {@code owner_cannot_leave}
   */
  void leave(ConversationId room);

  /**
   * The present members, in the order in which they first joined. In a channel, for its owner and
   * admins.
   */
  Page<Member> members(ConversationId room, PageRequest page);

  /**
   * Makes a user a plain member, without asking them. For the owner and admins.
   *
   * @throws Refusal {@code already_member}, {@code banned}, {@code room_full}, {@code
   *     user_not_found}, {@code blocked} or {@code not_accepted}
   */
  Member add(ConversationId room, UserId user);

  /**
   * Gives a member a role. For the owner, who hands the room on with {@code OWNER} and is then an
   * admin.
   *
   * @throws Refusal {@code member_not_found} or {@code owner_must_hand_on}
   */
  Member setRole(ConversationId room, UserId member, Role role);

  /**
   * Removes a member of a lower role. Once this returns, no later change reaches them, unless they
   * join again.
   *
   * @throws Refusal {@code owner_cannot_be_removed}, {@code cannot_remove_self} or {@code
   *     member_not_found}
   */
  void remove(ConversationId room, UserId member);

  /**
   * Removes a user as {@link #remove} does if they are a member, and closes every way in to them.
   * Twice changes nothing. For the owner and admins.
   *
   * @throws Refusal {@code owner_cannot_be_removed}, {@code cannot_remove_self} or {@code
   *     user_not_found}
   */
  void ban(ConversationId room, UserId user);

  /** Lifts a ban, if there is one. It does not bring the user back. For the owner and admins. */
  void unban(ConversationId room, UserId user);

  /** Those who are banned, earliest first. For the owner and admins. */
  Page<BannedUser> bans(ConversationId room, PageRequest page);
}
