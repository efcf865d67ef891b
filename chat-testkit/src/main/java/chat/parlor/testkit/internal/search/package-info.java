/** How search behaves, and what an index is compared with. */
@NullMarked
package chat.parlor.testkit.internal.search;

import org.jspecify.annotations.NullMarked;
