/** How a Parlor starts and stops, and behaves under races and bad neighbours. */
@NullMarked
package chat.parlor.testkit.internal.runtime;

import org.jspecify.annotations.NullMarked;
