/** A backplane on Redis: the bus, presence and limits that the nodes of a cluster share. */
@NullMarked
package chat.parlor.redis;

import org.jspecify.annotations.NullMarked;
