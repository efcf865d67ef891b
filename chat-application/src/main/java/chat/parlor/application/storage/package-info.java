/** The storage ports. An adapter keeps what it is told, and decides nothing. */
@NullMarked
package chat.parlor.application.storage;

import org.jspecify.annotations.NullMarked;
