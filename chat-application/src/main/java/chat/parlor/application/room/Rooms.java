package chat.parlor.application.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;

/**
 * Rooms, for the acting user. To an outsider a private room is {@code conversation_not_found}, and
 * the members of a public one are {@code not_member}.
 */
public interface Rooms {
  /** Creates a public room that the user owns. */
  default Room create(String name) {
    return create(NewRoom.named(name));
  }

  /** Creates a room that the user owns. */
  Room create(NewRoom room);

  /** A public room, or one that the user is in. */
  Room get(ConversationId room);

  /** The rooms that the user is in, oldest first. */
  Page<Room> list(PageRequest page);

  /**
   * Public rooms whose name or description contains {@code query}, ignoring case and accents,
   * oldest first. An empty query matches them all.
   */
  Page<Room> discover(String query, PageRequest page);

  /** Joins a public room. Its history can be read, and is not unread. Twice changes nothing. */
  void join(ConversationId room);

  /**
   * Leaves a room. Leaving a public room that one is not in changes nothing.
   *
   * @throws Refusal {@code owner_cannot_leave}
   */
  void leave(ConversationId room);

  /**
   * Removes a member of a lower role. Once this returns, no later change reaches them, unless they
   * join again.
   *
   * @throws Refusal {@code owner_cannot_be_removed}, {@code cannot_remove_self}, {@code
   *     not_allowed} or {@code member_not_found}
   */
  void remove(ConversationId room, UserId member);

  /** The present members, in the order in which they first joined. */
  Page<Member> members(ConversationId room, PageRequest page);
}
