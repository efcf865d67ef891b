/** How subscriptions, presence and catching up behave. */
@NullMarked
package chat.parlor.testkit.internal.event;

import org.jspecify.annotations.NullMarked;
