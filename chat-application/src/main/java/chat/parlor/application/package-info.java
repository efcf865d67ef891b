/** What the features of the API share: pages of results, and the report of health. */
@NullMarked
package chat.parlor.application;

import org.jspecify.annotations.NullMarked;
