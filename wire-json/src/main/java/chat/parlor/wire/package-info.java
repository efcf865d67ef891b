/**
 * The JSON that HTTP and WebSocket share. This is plumbing for Parlor's own adapters: its types are
 * public only so that they can reach them, and may change in any release.
 */
@NullMarked
package chat.parlor.wire;

import org.jspecify.annotations.NullMarked;
