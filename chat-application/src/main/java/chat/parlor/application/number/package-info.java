/** Finding things by their stored numbers, for clients whose ids are integers. */
@NullMarked
package chat.parlor.application.number;

import org.jspecify.annotations.NullMarked;
