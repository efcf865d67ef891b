/**
 * Parlor's behaviour, as tests that any storage can be held to, and tools for a host's own tests.
 */
@NullMarked
package chat.parlor.testkit;

import org.jspecify.annotations.NullMarked;
