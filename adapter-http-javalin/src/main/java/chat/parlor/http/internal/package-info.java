/** What every route shares: reading a request, knowing the caller, and writing a reply. */
@NullMarked
package chat.parlor.http.internal;

import org.jspecify.annotations.NullMarked;
