/** The ChatX API. */
@NullMarked
package chat.parlor.dialects.internal.chatx;

import org.jspecify.annotations.NullMarked;
