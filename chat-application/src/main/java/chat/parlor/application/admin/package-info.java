/** Looking after a whole Parlor: users, bans, statistics and the audit trail. */
@NullMarked
package chat.parlor.application.admin;

import org.jspecify.annotations.NullMarked;
