/** Keeps a host's monitor from harming what it measures. */
@NullMarked
package chat.parlor.application.internal.monitor;

import org.jspecify.annotations.NullMarked;
