/** Measures the server's jar from outside, beside a relay that stores nothing. Not an API. */
@NullMarked
package chat.parlor.benchmarks;

import org.jspecify.annotations.NullMarked;
