/** A naive model of Parlor, and random histories that are held against it. */
@NullMarked
package chat.parlor.testkit.internal.model;

import org.jspecify.annotations.NullMarked;
