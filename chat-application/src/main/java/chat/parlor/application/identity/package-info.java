/** Who is calling, and the tokens of a host application or an OpenID provider. */
@NullMarked
package chat.parlor.application.identity;

import org.jspecify.annotations.NullMarked;
