package chat.parlor.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The client's files. Each is read when it is first asked for, so a start pays for none. */
final class Assets {
  private static final String SITE = "chat/parlor/web/site/";
  // The only dot is the extension's, so no name leads out of the folder.
  private static final Pattern NAME =
      Pattern.compile("([a-z0-9-]+/){0,3}[a-z0-9-]+\\.(html|js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private final Map<String, Asset> read = new ConcurrentHashMap<>();

  Optional<Asset> find(String name) {
    if (!NAME.matcher(name).matches()) return Optional.empty();
    return Optional.ofNullable(read.computeIfAbsent(name, Assets::load));
  }

  private static @Nullable Asset load(String name) {
    String resource = Library.resourceFor(name).orElse(SITE + name);
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    // Through the loader: on the module path, a class finds only its own jar's files.
    try (InputStream in = Assets.class.getClassLoader().getResourceAsStream(resource)) {
      return in == null || type == null ? null : new Asset(type, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
