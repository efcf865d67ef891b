/**
 * The server's metrics, and the listener that serves them. None of it is loaded while they are off.
 */
@NullMarked
package chat.parlor.bootstrap.internal.metrics;

import org.jspecify.annotations.NullMarked;
