/** Routes for profiles. */
@NullMarked
package chat.parlor.http.internal.user;

import org.jspecify.annotations.NullMarked;
