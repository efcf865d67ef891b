/** The SQL of conversations, memberships and receipts. Not API. */
@NullMarked
package chat.parlor.jdbi.internal.conversation;

import org.jspecify.annotations.NullMarked;
