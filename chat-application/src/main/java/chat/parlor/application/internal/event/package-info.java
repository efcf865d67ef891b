/** Opening subscriptions, and their upkeep. Not API. */
@NullMarked
package chat.parlor.application.internal.event;

import org.jspecify.annotations.NullMarked;
