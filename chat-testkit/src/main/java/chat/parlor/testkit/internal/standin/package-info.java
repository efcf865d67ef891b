/** Small, real adapters for the ports that a storage under test does not bring. */
@NullMarked
package chat.parlor.testkit.internal.standin;

import org.jspecify.annotations.NullMarked;
