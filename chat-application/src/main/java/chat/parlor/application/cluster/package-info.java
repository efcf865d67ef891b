/** The ports through which several Parlors on one database share what is live. */
@NullMarked
package chat.parlor.application.cluster;

import org.jspecify.annotations.NullMarked;
