/** Programs that embed Parlor. */
@NullMarked
package chat.parlor.examples;

import org.jspecify.annotations.NullMarked;
