/** What Parlor reports of its work, for metrics. */
@NullMarked
package chat.parlor.application.monitor;

import org.jspecify.annotations.NullMarked;
