/** What a search matches: the one tokenizer behind every index and the scan. Not API. */
@NullMarked
package chat.parlor.domain.search.internal;

import org.jspecify.annotations.NullMarked;
