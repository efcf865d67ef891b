/** How conversations look to each member: lists, unread counts, receipts and numbers. */
@NullMarked
package chat.parlor.testkit.internal.conversation;

import org.jspecify.annotations.NullMarked;
