/** Routes for uploads, attachments and avatars. Not API. */
@NullMarked
package chat.parlor.http.internal.file;

import org.jspecify.annotations.NullMarked;
