package chat.parlor.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.HttpOptions;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class MountTest {
  @Test
  void theDialectsFollowAHostsPrefixAndAuthentication() {
    var ada = new AtomicReference<UserId>();
    var options =
        HttpOptions.defaults()
            .withPrefix("/chat")
            .withAuthentication(request -> request.cookie("session").map(any -> ada.get()));
    try (var server = new TestServer(builder -> {}, options)) {
      ada.set(server.parlor().users().ensure("crm:17", "ada").id());
      String saved = "/chat/dialects/messenger/api/v1/chats/saved";
      var request = server.request(saved).header("Cookie", "session=a");

      server.send(server.request(saved)).is(401);
      server.send(request).is(403);
      server.send(request.header("Sec-Fetch-Site", "same-origin")).is(200);
      for (var dialect : Dialect.values()) {
        String base = "/chat" + dialect.path();
        var document = server.send(server.request(base + "/openapi.json")).is(200);
        assertThat(document.text("/servers/0/url")).isEqualTo(base);
      }
    }
  }
}
