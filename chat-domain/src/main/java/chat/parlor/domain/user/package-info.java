/** Users: profiles, their ids, privacy settings, and standing on the site. */
@NullMarked
package chat.parlor.domain.user;

import org.jspecify.annotations.NullMarked;
