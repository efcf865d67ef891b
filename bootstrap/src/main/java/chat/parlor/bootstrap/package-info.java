/** The one-jar server: reads the settings, wires the adapters to the core, starts and stops. */
@NullMarked
package chat.parlor.bootstrap;

import org.jspecify.annotations.NullMarked;
