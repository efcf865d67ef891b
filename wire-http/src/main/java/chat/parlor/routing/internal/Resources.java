package chat.parlor.routing.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The files on the class path that make up the documentation. */
final class Resources {
  private Resources() {}

  static byte[] own(String file) {
    return read("chat/parlor/routing/" + file);
  }

  // A webjar's paths hold its version, and a host's build may have chosen another than ours.
  static byte[] swaggerUi(String file) {
    var webjar = new Properties();
    try {
      webjar.load(
          new ByteArrayInputStream(read("META-INF/maven/org.webjars/swagger-ui/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return read(
        "META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/" + file);
  }

  static byte[] read(String resource) {
    // Through the loader: on the module path, a class finds only its own jar's files.
    var loader = Resources.class.getClassLoader();
    try (InputStream in = loader.getResourceAsStream(resource)) {
      if (in == null) throw new IllegalStateException(resource + " is not on the class path");
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
