/** Routes about the service itself: its probes and its documentation. */
@NullMarked
package chat.parlor.http.internal.service;

import org.jspecify.annotations.NullMarked;
