/** Addresses and origins, as a host names them and as requests show them. */
@NullMarked
package chat.parlor.routing.internal.net;

import org.jspecify.annotations.NullMarked;
