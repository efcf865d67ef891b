/** The archive's format, and the copying of rows and files into and out of it. */
@NullMarked
package chat.parlor.jdbi.internal.backup;

import org.jspecify.annotations.NullMarked;
