/** Taking files in, keeping them while they are used, and sweeping them. Not API. */
@NullMarked
package chat.parlor.application.internal.file;

import org.jspecify.annotations.NullMarked;
