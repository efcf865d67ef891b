/** Users: profiles and their ids. */
@NullMarked
package chat.parlor.domain.user;

import org.jspecify.annotations.NullMarked;
