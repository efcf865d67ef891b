/**
 * The whole server: it reads the settings, wires the adapters to the core, starts and stops. Run it
 * as the jar, or from code with {@link chat.parlor.bootstrap.ParlorServer}.
 */
@NullMarked
package chat.parlor.bootstrap;

import org.jspecify.annotations.NullMarked;
