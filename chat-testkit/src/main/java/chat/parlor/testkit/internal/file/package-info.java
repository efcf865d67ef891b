/** How uploads and attachments behave. */
@NullMarked
package chat.parlor.testkit.internal.file;

import org.jspecify.annotations.NullMarked;
