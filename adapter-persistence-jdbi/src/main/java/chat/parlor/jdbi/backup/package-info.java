/** The options, progress and outcome of writing and restoring an archive. */
@NullMarked
package chat.parlor.jdbi.backup;

import org.jspecify.annotations.NullMarked;
