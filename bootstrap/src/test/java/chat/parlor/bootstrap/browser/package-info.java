/** The web client, as the real jar serves it, in two real browsers. */
package chat.parlor.bootstrap.browser;
