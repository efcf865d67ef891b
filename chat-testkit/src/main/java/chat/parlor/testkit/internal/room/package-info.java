/** How rooms and channels behave, with their members and invitations. */
@NullMarked
package chat.parlor.testkit.internal.room;

import org.jspecify.annotations.NullMarked;
