package chat.parlor.bootstrap.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each Java snippet of the manual is a quotation from the sources, or else must compile. */
class SnippetsTest {
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern PUBLIC_PACKAGE =
      Pattern.compile("package (chat\\.parlor(?!.*\\.(internal|benchmarks|examples))[\\w.]*);");

  /** The names that a snippet may use without declaring them. */
  private static final String SETTING =
      """
      import static chat.parlor.domain.conversation.ConversationKind.*;
      import io.javalin.Javalin;
      import java.io.*;
      import java.net.URI;
      import java.nio.file.Path;
      import java.time.*;
      import java.util.*;

      abstract class %s {
        Parlor parlor;
        Actor ada, bob, eve;
        Storage storage;
        javax.sql.DataSource dataSource;
        io.micrometer.core.instrument.Counter sends;
        HttpOptions options;
        Listener listener;
        ConversationId room;
        Message question;
        String bearerToken;
        InputStream bytes;
        OutputStream out;
        long size;

        abstract void push(Message message);

        void snippet() throws Exception {
      %s;
        }
      }
      """;

  @TempDir private Path classes;

  @Test
  void everySnippetIsQuotedOrCompiles() {
    var sources =
        Manual.files(".java").stream().map(Manual::read).map(SnippetsTest::packed).toList();
    var unquoted = new TreeMap<String, String>();
    for (var page : Manual.pages()) {
      var name = Manual.ROOT.relativize(page).toString().replaceAll("\\W", "_");
      for (var snippet : SNIPPET.matcher(Manual.read(page)).results().toList()) {
        var code = packed(snippet.group(1));
        if (sources.stream().noneMatch(source -> source.contains(code))) {
          unquoted.put(name + snippet.start(), snippet.group(1));
        }
      }
    }

    assertThat(unquoted).isNotEmpty();
    assertThat(complaints(unquoted)).isEmpty();
  }

  @Test
  void aSnippetThatCallsWhatIsNotThereFails() {
    assertThat(complaints(Map.of("Stale", "ada.rooms().inaugurate()")))
        .contains("cannot find symbol", "inaugurate");
  }

  private String complaints(Map<String, String> snippets) {
    var imports = imports();
    var units = new ArrayList<JavaFileObject>();
    snippets.forEach(
        (name, code) -> units.add(unit(name, imports + SETTING.formatted(name, code))));
    var said = new StringWriter();
    var flags =
        List.of(
            "-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
    ToolProvider.getSystemJavaCompiler().getTask(said, null, null, flags, null, units).call();
    return said.toString();
  }

  private static String imports() {
    return Manual.files("package-info.java").stream()
        .filter(file -> file.toString().replace('\\', '/').contains("/src/main/"))
        .flatMap(file -> PUBLIC_PACKAGE.matcher(Manual.read(file)).results())
        .map(found -> "import " + found.group(1) + ".*;")
        .collect(joining());
  }

  private static JavaFileObject unit(String name, String source) {
    var uri = URI.create("string:///" + name + ".java");
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
  }

  private static String packed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
