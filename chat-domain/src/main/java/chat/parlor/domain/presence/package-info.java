/** Whether a user is online, and when they last were. */
@NullMarked
package chat.parlor.domain.presence;

import org.jspecify.annotations.NullMarked;
