/** How {@code parlor backup} gets its archive from a server that holds H2's file. */
@NullMarked
package chat.parlor.bootstrap.internal.backup;

import org.jspecify.annotations.NullMarked;
