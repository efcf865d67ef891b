/** Bans, invitations and invite links, and the erasing of deleted rooms. */
@NullMarked
package chat.parlor.jdbi.internal.room;

import org.jspecify.annotations.NullMarked;
