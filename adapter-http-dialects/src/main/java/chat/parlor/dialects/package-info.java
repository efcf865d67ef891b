/** Serves the REST APIs of other chat products from one Parlor. */
@NullMarked
package chat.parlor.dialects;

import org.jspecify.annotations.NullMarked;
