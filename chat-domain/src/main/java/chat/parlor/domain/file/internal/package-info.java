/** What may be uploaded, and how long it is kept. Not API. */
@NullMarked
package chat.parlor.domain.file.internal;

import org.jspecify.annotations.NullMarked;
