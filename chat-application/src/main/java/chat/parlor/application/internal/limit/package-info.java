/** Counting requests against the rate limits. Not API. */
@NullMarked
package chat.parlor.application.internal.limit;

import org.jspecify.annotations.NullMarked;
