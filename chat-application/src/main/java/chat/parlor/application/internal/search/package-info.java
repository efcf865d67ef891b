/** Searching, and keeping an index fed. Not API. */
@NullMarked
package chat.parlor.application.internal.search;

import org.jspecify.annotations.NullMarked;
