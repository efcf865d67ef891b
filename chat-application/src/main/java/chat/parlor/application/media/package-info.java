/** The port for the bytes of files, and its adapter for a directory. */
@NullMarked
package chat.parlor.application.media;

import org.jspecify.annotations.NullMarked;
