/** The Messenger API: private chats, groups and channels with integer ids, and their accounts. */
@NullMarked
package chat.parlor.dialects.internal.messenger;

import org.jspecify.annotations.NullMarked;
