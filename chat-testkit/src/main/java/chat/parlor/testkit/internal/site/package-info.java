/** A running Parlor on the storage under test, and the means to watch it. */
@NullMarked
package chat.parlor.testkit.internal.site;

import org.jspecify.annotations.NullMarked;
