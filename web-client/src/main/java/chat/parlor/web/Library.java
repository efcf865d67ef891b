package chat.parlor.web;

import java.util.Optional;
import java.util.stream.Stream;

/** The libraries that the interface imports, and where each lies in its jar from Maven. */
enum Library {
  PREACT("preact.js", "webjars/preact/10.28.0/dist/preact.module.js"),
  HOOKS("hooks.js", "webjars/preact/10.28.0/hooks/dist/hooks.module.js"),
  HTM("htm.js", "_static/htm/3.1.1/dist/htm.module.js");

  private final String file;
  private final String resource;

  Library(String file, String resource) {
    this.file = file;
    this.resource = resource;
  }

  static Optional<String> resourceFor(String name) {
    return Stream.of(values())
        .filter(library -> name.equals("parlor-ui/vendor/" + library.file))
        .map(library -> "META-INF/resources/" + library.resource)
        .findAny();
  }
}
