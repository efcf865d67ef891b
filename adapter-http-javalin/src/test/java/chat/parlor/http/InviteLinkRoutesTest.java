package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import chat.parlor.routing.HttpOptions;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedServer.class)
class InviteLinkRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;
  private final String room;
  private final String links;

  InviteLinkRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
    room = ada.post("/rooms", "name", "secret", "public", false).text("/id");
    links = "/rooms/" + room + "/invite-links";
  }

  @Test
  void aLinkNeedsNoBodyAndWorksUntilItIsRevoked() {
    Answer link =
        ada.post(links).is(201).has("/expires_at", null).has("/max_uses", null).has("/uses", 0);
    String token = link.text("/token");

    link.has("/url", "http://127.0.0.1:" + server.javalin().port() + "/#/join?token=" + token);
    bob.post("/rooms/join-by-link", "token", token)
        .is(200)
        .has("/id", room)
        .has("/is_member", true);
    ada.get(links).has("/0/uses", 1).has("/0/url", link.text("/url"));
    bob.get(links).isRefused(403, "not_allowed");
    ada.delete(links + "/" + link.text("/id")).is(204);
    ada.delete(links + "/" + link.text("/id")).is(204);
    server.newUser().post("/rooms/join-by-link", "token", token).isRefused(404, "link_not_found");
  }

  @Test
  void linksKeepTheirLimitsAndPageNewestFirst() {
    Answer once =
        ada.post(links, "max_uses", 1, "expires_at", "2999-01-01T02:00:00+02:00")
            .has("/expires_at", "2999-01-01T00:00:00.000000Z");
    String later = ada.postText(links, "{}").is(201).text("/id");

    bob.post("/rooms/join-by-link", "token", once.text("/token")).is(200);

    server
        .newUser()
        .post("/rooms/join-by-link", "token", once.text("/token"))
        .isRefused(409, "link_used_up");
    assertThat(ada.pages(links + "?limit=1", "/id"))
        .containsExactly(List.of(later), List.of(once.text("/id")));
  }

  @Test
  void aLinkFollowsTheHostsPublicUrlAndClock() {
    var clock = Clock.fixed(Instant.parse("2001-01-01T00:00:00Z"), ZoneOffset.UTC);
    var options = HttpOptions.defaults().withPublicUrl(URI.create("https://example.com/chat/"));
    try (var proxied = new TestServer(parlor -> parlor.clock(clock), config -> {}, options)) {
      Client eve = proxied.newUser();

      Answer link = eve.post("/rooms/" + eve.newRoom() + "/invite-links", "expires_in", 90).is(201);

      link.has("/url", "https://example.com/chat/#/join?token=" + link.text("/token"));
      assertThat(link.text("/expires_at")).startsWith("2001-01-01T00:01:30.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/chat", "ftp://example.com", "https://a:b@example.com", "https://example.com#x"})
  void aPublicUrlMustBeABareWebAddress(String url) {
    URI address = URI.create(url);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> HttpOptions.defaults().withPublicUrl(address));
  }

  @Test
  void badInputIsRefusedByName() {
    ada.post(links, "expires_at", "tomorrow", "max_uses", "1").faults("expires_at", "max_uses");
    ada.post(links, "expires_at", "2001-01-01T00:00:00Z", "max_uses", 0)
        .faults("expires_at", "max_uses");
    ada.post(links, "expires_at", "2999-01-01T00:00:00Z", "expires_in", 1).faults("expires_in");
    for (long seconds : List.of(0L, Long.MIN_VALUE, Long.MAX_VALUE)) {
      ada.post(links, "expires_in", seconds).faults("expires_in");
    }
    ada.postText(links, "[]").isRefused(400, "invalid_json");
    ada.delete(links + "/7").faults("link_id");
    bob.post("/rooms/join-by-link", "token", 7).faults("token");
    bob.postText("/rooms/join-by-link", "{\"token\":\"\\u0000\"}").faults("token");
  }
}
