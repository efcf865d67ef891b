/** What administrators see: statistics and the audit trail. */
@NullMarked
package chat.parlor.domain.admin;

import org.jspecify.annotations.NullMarked;
