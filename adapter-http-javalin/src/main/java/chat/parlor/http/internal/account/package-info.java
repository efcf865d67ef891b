/** Routes for signing up, in and out. */
@NullMarked
package chat.parlor.http.internal.account;

import org.jspecify.annotations.NullMarked;
