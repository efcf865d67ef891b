/** Uploads, attachments and avatars in SQL. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.file;

import org.jspecify.annotations.NullMarked;
