/** Who is subscribed to what, and the threads that tell them. Not API. */
@NullMarked
package chat.parlor.application.internal.hub;

import org.jspecify.annotations.NullMarked;
