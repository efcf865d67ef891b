/** The route for a user's feed. */
@NullMarked
package chat.parlor.http.internal.notification;

import org.jspecify.annotations.NullMarked;
