/** Every operation, tried from every standing and held to one table. */
@NullMarked
package chat.parlor.testkit.internal.permission;

import org.jspecify.annotations.NullMarked;
