/** The routes for site administrators. */
@NullMarked
package chat.parlor.http.internal.admin;

import org.jspecify.annotations.NullMarked;
