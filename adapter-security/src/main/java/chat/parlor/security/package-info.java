/** Password hashes with bcrypt, and access tokens as JWTs. */
@NullMarked
package chat.parlor.security;

import org.jspecify.annotations.NullMarked;
