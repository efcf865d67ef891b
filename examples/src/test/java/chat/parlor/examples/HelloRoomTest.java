package chat.parlor.examples;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelloRoomTest {
  // In a JVM of its own, which also shows that Parlor leaves no thread to keep a program alive.
  @Test
  void itPrintsTheMessageAndTheReceiptAndEnds(@TempDir Path folder) throws Exception {
    var out = folder.resolve("out");
    var java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var program =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), HelloRoom.class.getName())
            .redirectOutput(out.toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(program.waitFor(60, SECONDS)).as("it ends").isTrue();
    } finally {
      program.destroyForcibly();
    }

    assertThat(program.exitValue()).as(Files.readString(folder.resolve("err"))).isZero();
    assertThat(Files.readAllLines(out))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("MessageCreated").contains("seq=1", "Hello"),
            line -> assertThat(line).startsWith("Receipt"));
  }

  @Test
  void theReadmeShowsTheWholeOfMain() throws IOException {
    var source = Path.of("src/main/java/chat/parlor/examples/HelloRoom.java");
    var main = find(source, "void main\\(.*?\\{\n(.*)\n  }\n}").stripIndent();

    assertThat(find(Path.of("../README.md"), "```java\n(.*?)\n```")).isEqualTo(main);
  }

  @Test
  void theReadmeListsTheDependenciesThatTheExampleIsBuiltWith() throws IOException {
    var listed = find(Path.of("../README.md"), "```xml\n(.*?)```");
    var used = find(Path.of("pom.xml"), "<dependencies>(.*?)<!-- For the Javalin host");
    var parent = Path.of("../pom.xml");
    var parlor = find(parent, "<version>(.*?)<");

    assertThat(values(listed, "groupId")).isEqualTo(values(used, "groupId"));
    assertThat(values(listed, "artifactId")).isEqualTo(values(used, "artifactId"));
    assertThat(values(listed, "version"))
        .containsExactly(parlor, parlor, find(parent, "<h2.version>(.*?)<"));
  }

  static String find(Path file, String pattern) throws IOException {
    var matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(Files.readString(file));
    assertThat(matcher.find()).as("%s has %s", file, pattern).isTrue();
    return matcher.group(1);
  }

  private static List<String> values(String xml, String tag) {
    return Pattern.compile("<" + tag + ">(.*?)<")
        .matcher(xml)
        .results()
        .map(r -> r.group(1))
        .toList();
  }
}
