/** Live events, and the subscriptions that carry them. */
@NullMarked
package chat.parlor.application.event;

import org.jspecify.annotations.NullMarked;
