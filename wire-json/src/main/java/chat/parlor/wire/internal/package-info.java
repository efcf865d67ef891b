/** The JSON that HTTP and WebSocket share. It is for Parlor's own adapters, and is not API. */
@NullMarked
package chat.parlor.wire.internal;

import org.jspecify.annotations.NullMarked;
