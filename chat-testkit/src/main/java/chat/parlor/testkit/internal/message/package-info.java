/** How sending, changing and reading messages behave. */
@NullMarked
package chat.parlor.testkit.internal.message;

import org.jspecify.annotations.NullMarked;
