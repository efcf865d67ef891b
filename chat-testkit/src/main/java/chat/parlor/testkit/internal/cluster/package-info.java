/** How the bus and the presence board of a backplane behave, and nodes to try them with. */
@NullMarked
package chat.parlor.testkit.internal.cluster;

import org.jspecify.annotations.NullMarked;
