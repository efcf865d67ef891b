/** Serves the browser client, which is static files that call the native API. */
@NullMarked
package chat.parlor.web;

import org.jspecify.annotations.NullMarked;
