/** What the dialects share. They translate, and hold no rule and no storage. */
@NullMarked
package chat.parlor.dialects.internal;

import org.jspecify.annotations.NullMarked;
