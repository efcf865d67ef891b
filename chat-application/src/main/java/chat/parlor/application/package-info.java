/** What the features of the API share: pages of results. */
@NullMarked
package chat.parlor.application;

import org.jspecify.annotations.NullMarked;
