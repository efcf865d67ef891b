/** Uploading files, attaching them to messages, and reading them back. */
@NullMarked
package chat.parlor.application.file;

import org.jspecify.annotations.NullMarked;
