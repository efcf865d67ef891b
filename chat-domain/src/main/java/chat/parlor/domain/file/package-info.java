/** Uploads, and the attachments that they become. */
@NullMarked
package chat.parlor.domain.file;

import org.jspecify.annotations.NullMarked;
