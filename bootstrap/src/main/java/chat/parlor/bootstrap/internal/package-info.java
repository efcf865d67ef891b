/** Classes that are public only because a service loader needs them to be. */
@NullMarked
package chat.parlor.bootstrap.internal;

import org.jspecify.annotations.NullMarked;
