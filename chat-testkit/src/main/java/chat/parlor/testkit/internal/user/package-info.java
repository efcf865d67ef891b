/** How users, their privacy and their deletion behave. */
@NullMarked
package chat.parlor.testkit.internal.user;

import org.jspecify.annotations.NullMarked;
