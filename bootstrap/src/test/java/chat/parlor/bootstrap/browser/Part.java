package chat.parlor.bootstrap.browser;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A part of a page, known as a screen reader knows it: by role, name and text. See find.js. */
record Part(List<Map<String, String>> steps) {
  static final Part MAIN = any("main");
  static final Part DIALOG = any("dialog");
  static final Part LOG = named("log", "Messages");
  static final Part MESSAGES = any("article").in(LOG);
  static final Part COMPOSER = field("Message");
  static final Part OFFLINE = text("You are offline").in(named("status", "Connection"));

  static Part any(String role) {
    return containing(role, "");
  }

  static Part named(String role, String name) {
    return new Part(List.of(Map.of("role", role, "name", name)));
  }

  static Part containing(String role, String text) {
    return new Part(List.of(Map.of("role", role, "text", text)));
  }

  /** The innermost element that has this text. */
  static Part text(String text) {
    return containing("text", text);
  }

  static Part button(String name) {
    return named("button", name);
  }

  static Part link(String name) {
    return named("link", name);
  }

  static Part field(String label) {
    return named("textbox", label);
  }

  static Part heading(String name) {
    return named("heading", name);
  }

  /** An image, an icon or a badge. */
  static Part mark(String name) {
    return named("img", name);
  }

  static Part message(String text) {
    return containing("article", text).in(LOG);
  }

  /** A row in the list of conversations. */
  static Part conversation(String text) {
    return containing("link", text).in(any("listitem")).in(named("navigation", "Conversations"));
  }

  Part in(Part outer) {
    return new Part(Stream.concat(outer.steps.stream(), steps.stream()).toList());
  }
}
