/**
 * Where to start: {@link chat.parlor.Parlor}, and the {@link chat.parlor.Actor} that it gives.
 *
 * <p>Later releases keep all that is public outside the packages named {@code internal}, and add to
 * it. So:
 *
 * <ul>
 *   <li>Implement only the interfaces that are marked "Port" with those nested in them, and the
 *       listeners and hooks that Parlor takes. They gain only methods with defaults. Any other
 *       interface may gain any method.
 *   <li>Expect enum constants, event types and refusal codes that you do not know.
 *   <li>A record keeps its components. Values that may gain fields are made by a builder or a
 *       static method.
 * </ul>
 *
 * <p>No argument or result is null unless it is marked {@code Nullable}. Lengths of text count code
 * points, and stored times are whole microseconds.
 */
@NullMarked
package chat.parlor;

import org.jspecify.annotations.NullMarked;
