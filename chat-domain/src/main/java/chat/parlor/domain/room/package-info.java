/** Invitations, invite links and bans: the ways into a room, and what closes them. */
@NullMarked
package chat.parlor.domain.room;

import org.jspecify.annotations.NullMarked;
