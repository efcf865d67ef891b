/** Mail over SMTP, or as files. */
@NullMarked
package chat.parlor.mail;

import org.jspecify.annotations.NullMarked;
