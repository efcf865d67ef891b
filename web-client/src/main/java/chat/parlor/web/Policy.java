package chat.parlor.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;

/** The page's Content-Security-Policy. */
final class Policy {
  private static final String IMPORT_MAP = "<script type=\"importmap\">";

  private Policy() {}

  static String of(String page, List<URI> fileOrigins) {
    String files = fileOrigins.stream().map(origin -> " " + origin).collect(Collectors.joining());
    return String.join(
        "; ",
        "default-src 'none'",
        "script-src 'self' 'sha256-" + Asset.sha256(importMap(page).getBytes(UTF_8)) + "'",
        "style-src 'self'",
        "img-src 'self' blob: data:" + files,
        "media-src 'self'" + files,
        "connect-src 'self'" + files,
        "base-uri 'none'",
        "form-action 'none'",
        "frame-ancestors 'self'",
        // With no policy allowed, the browser refuses innerHTML and its like outright.
        "require-trusted-types-for 'script'",
        "trusted-types 'none'");
  }

  // Browsers take an import map only inline, so it is allowed by its hash, as they will read it.
  private static String importMap(String page) {
    int start = page.indexOf(IMPORT_MAP) + IMPORT_MAP.length();
    return page.substring(start, page.indexOf("</script>", start)).replace("\r\n", "\n");
  }
}
