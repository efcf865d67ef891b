/** A search index in a directory, for a database that has none of its own. */
@NullMarked
package chat.parlor.lucene;

import org.jspecify.annotations.NullMarked;
