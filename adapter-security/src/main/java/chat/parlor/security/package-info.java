/**
 * Password hashes with bcrypt, access tokens and outside tokens as JWTs, one-time codes, and rate
 * limits in memory. All are thread-safe, and none needs closing.
 */
@NullMarked
package chat.parlor.security;

import org.jspecify.annotations.NullMarked;
