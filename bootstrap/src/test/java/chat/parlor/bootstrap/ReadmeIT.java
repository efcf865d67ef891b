package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeIT {
  private static final String DEFAULT_URL = "http://127.0.0.1:8080";

  @Test
  void theCurlConversationWorksWhenPasted(@TempDir Path folder) throws Exception {
    assumeTrue(installed("bash") && installed("curl"), "bash or curl is not installed.");
    var readme = Files.readString(Path.of("../README.md"));
    var block = Pattern.compile("(?s)```sh\n(API=.*?)```").matcher(readme);
    assertThat(block.find()).as("the README has the conversation").isTrue();
    assertThat(block.group(1)).containsOnlyOnce(DEFAULT_URL);

    try (var server = new ServerProcess(folder).start()) {
      var script = block.group(1).replace(DEFAULT_URL, server.url().toString());
      var replies =
          bash(script, folder).lines().filter(line -> !line.isBlank()).map(Json::parse).toList();

      assertThat(replies).hasSize(5);
      assertThat(replies.get(0).get("username").asText()).isEqualTo("ada");
      assertThat(replies.get(1).get("username").asText()).isEqualTo("bob");
      assertThat(replies.get(2).get("seq").asInt()).isEqualTo(1);
      assertThat(replies.get(3).get("total").asInt()).isEqualTo(1);
      assertThat(replies.get(4).findValuesAsText("content")).containsExactly("Hello, Bob");
    }
  }

  private static String bash(String script, Path folder) throws Exception {
    var output = folder.resolve("conversation.out");
    var builder = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script);
    builder.environment().put("no_proxy", "127.0.0.1");
    var shell = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(shell.waitFor(PATIENCE.toSeconds(), SECONDS)).as("it ends").isTrue();
      assertThat(shell.exitValue()).as(Files.readString(output)).isZero();
      return Files.readString(output);
    } finally {
      shell.destroyForcibly();
    }
  }

  private static boolean installed(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }
}
