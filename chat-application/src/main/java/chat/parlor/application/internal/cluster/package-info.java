/**
 * One Parlor among others on the same database: polling it, and using a backplane if there is one.
 */
@NullMarked
package chat.parlor.application.internal.cluster;

import org.jspecify.annotations.NullMarked;
