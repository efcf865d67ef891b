/**
 * Tools for a host's own tests: a clock that stands still, and recorders of events and mail. They
 * need no test framework.
 */
@NullMarked
package chat.parlor.testkit;

import org.jspecify.annotations.NullMarked;
