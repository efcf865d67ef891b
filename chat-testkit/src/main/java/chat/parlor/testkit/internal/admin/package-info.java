/** How the administration of a site behaves. */
@NullMarked
package chat.parlor.testkit.internal.admin;

import org.jspecify.annotations.NullMarked;
