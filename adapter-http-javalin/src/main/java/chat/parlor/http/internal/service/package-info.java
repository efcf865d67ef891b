/** Routes about the service itself: its probes. */
@NullMarked
package chat.parlor.http.internal.service;

import org.jspecify.annotations.NullMarked;
