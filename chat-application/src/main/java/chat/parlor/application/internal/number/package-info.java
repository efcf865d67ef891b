/** The use cases of finding things by their stored numbers. */
@NullMarked
package chat.parlor.application.internal.number;

import org.jspecify.annotations.NullMarked;
