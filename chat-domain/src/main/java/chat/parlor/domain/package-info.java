/** What every feature shares: the refusal, and the folding of text for search. */
@NullMarked
package chat.parlor.domain;

import org.jspecify.annotations.NullMarked;
