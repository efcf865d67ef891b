package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real jar with {@code --demo}. */
class DemoIT {
  @TempDir Path folder;

  @Test
  void itSaysHowToSignInToItsSamplesAndLeavesNothingBehind() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    try (var server =
        new ServerProcess(folder).withJvmFlags("-Djava.io.tmpdir=" + temporary).start("--demo")) {
      assertThat(server.out()).contains("Open " + server.url(), "sample-red", "sample-admin");
      var password = Pattern.compile("Password: +(\\S+)").matcher(server.out());
      assertThat(password.find()).isTrue();
      var admin = signIn(server, "sample-admin", password.group(1));
      var red = signIn(server, "sample-red", password.group(1));

      assertThat(admin.fetch("/admin/users").findValuesAsText("display_name"))
          .containsExactlyInAnyOrder("Sample Red", "Sample Blue", "Sample Admin");
      var conversations = red.fetch("/conversations");
      assertThat(conversations)
          .extracting(conversation -> conversation.get("kind").asText())
          .containsExactly("room", "direct", "channel");
      assertShowsTheFeatures(server, red, conversations.get(0));
      assertThat(temporary).isDirectoryContaining("glob:**/parlor-demo-*");

      assertThat(server.stop().err()).isEmpty();
      assertThat(temporary).isEmptyDirectory();
      assertThat(folder.resolve("data")).doesNotExist();
    }
  }

  private static void assertShowsTheFeatures(ServerProcess server, Person red, JsonNode room)
      throws IOException {
    var messages = red.history(room.get("id").asText());
    assertThat(messages)
        .anyMatch(message -> message.hasNonNull("pinned_at"))
        .anyMatch(message -> message.hasNonNull("reply_to_id"))
        .anyMatch(message -> !message.get("reactions").isEmpty())
        .anyMatch(message -> message.at("/mentions/0").asText().equals(red.id()));
    var link = red.fetch("/attachments/" + messages.get(2).at("/attachments/0/id").asText());
    var url = server.url().resolve("/api/v1/").resolve(link.get("url").asText());
    assertThat(ImageIO.read(url.toURL()).getWidth()).isEqualTo(720);
  }

  private static Person signIn(ServerProcess server, String username, String password) {
    var anyone = new Api(server);
    var grant =
        anyone.post("/auth/login", Map.of("username", username, "password", password)).expect(200);
    return new Person(
        grant.at("/user/id").asText(),
        grant.get("refresh_token").asText(),
        anyone.withToken(grant.get("access_token").asText()));
  }
}
