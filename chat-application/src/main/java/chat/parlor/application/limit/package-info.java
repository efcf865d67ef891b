/** Rate limits, for whatever serves Parlor to a network. */
@NullMarked
package chat.parlor.application.limit;

import org.jspecify.annotations.NullMarked;
