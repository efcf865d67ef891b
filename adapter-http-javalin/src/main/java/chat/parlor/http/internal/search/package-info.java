/** The route for searching. Not API. */
@NullMarked
package chat.parlor.http.internal.search;

import org.jspecify.annotations.NullMarked;
