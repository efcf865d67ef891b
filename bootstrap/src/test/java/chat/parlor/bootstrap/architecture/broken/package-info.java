/** A small Parlor that breaks every rule of the architecture. It is read, never run. */
package chat.parlor.bootstrap.architecture.broken;
