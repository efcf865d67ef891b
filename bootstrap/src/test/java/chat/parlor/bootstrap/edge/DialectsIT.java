package chat.parlor.bootstrap.edge;

import static chat.parlor.bootstrap.edge.Visitor.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.bootstrap.fixture.ServerProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The native API and the three dialects are one world. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DialectsIT {
  private static final String NATIVE = Visitor.NATIVE;
  private static final String CHATX = "/dialects/chatx";
  private static final String LAIR = "/dialects/lair/api/v1";
  private static final String MESSENGER = "/dialects/messenger/api/v1";
  private static final List<String> APIS = List.of(NATIVE, CHATX, LAIR, MESSENGER);

  private ServerProcess server;
  private Visitor stranger;

  @BeforeAll
  void start(@TempDir Path folder) {
    server =
        new ServerProcess(folder)
            .with("PARLOR_DIALECTS", "chatx, lair,messenger")
            .with("PARLOR_RATE_LIMITS", "on")
            .with("PARLOR_RATE_LIMIT_LOGIN", "100/24h")
            .with("PARLOR_ADMIN_EMAIL", "root@example.com")
            .with("PARLOR_ADMIN_PASSWORD", PASSWORD)
            .start();
    stranger = Visitor.of(server);
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void anAccountMadeThroughOneApiSignsInThroughAllAndEachTokenIsGoodAtEach() {
    for (String home : APIS) {
      String name = register(home);
      for (String door : APIS) {
        var user = signIn(door, name);

        assertThat(APIS)
            .as("made through %s, signed in through %s", home, door)
            .map(api -> usernameAt(api, user))
            .containsOnly(name);
      }
    }
  }

  @Test
  void oneConversationCrossesAllFour() {
    var ada = signIn(NATIVE, register(NATIVE));
    var bob = signIn(CHATX, register(CHATX));
    var cy = signIn(LAIR, register(LAIR));
    var dee = signIn(MESSENGER, register(MESSENGER));
    var numbers = Stream.of(ada, cy, dee).map(DialectsIT::numberOf).toList();
    long chat =
        bob.post("/chat/chats/groups", "{'name':'all','participant_ids':%s}", numbers)
            .expect(201)
            .get("chat_id")
            .asLong();
    String room = dee.get("/chats/" + chat).expect(200).get("public_id").asText();
    String inLair = "/messages?target_type=room&target_id=" + room;
    var said = List.of("native", "chatx", "lair", "messenger");

    try (var socket = new Api(server).withToken(tokenOf(ada)).connect()) {
      ada.post("/rooms/" + room + "/messages", "{'content':'native'}").expect(201);
      long his =
          bob.post("/chat/messages", "{'chat_id':%d,'content':'chatx'}", chat)
              .expect(201)
              .get("message_id")
              .asLong();
      cy.post("/messages", "{'target':{'type':'room','room_id':'%s'},'content':'lair'}", room)
          .expect(201);
      dee.post("/messages", "{'chat_id':%d,'type':'text','text':'messenger'}", chat).expect(201);

      socket.await("message.created", message -> message.get("seq").asInt() == 4);
      assertThat(socket.received("message.created"))
          .map(message -> message.get("content").asText())
          .isEqualTo(said);
      assertThat(
              List.of(
                  texts(ada.get("/rooms/" + room + "/messages"), "", "content"),
                  texts(bob.get("/chat/chats/" + chat + "/messages"), "/messages", "content"),
                  texts(cy.get(inLair), "/messages", "content"),
                  texts(dee.get("/messages/" + chat), "", "text")))
          .allSatisfy(read -> assertThat(read).containsExactlyInAnyOrderElementsOf(said));

      // Both dialects that have integer ids have the same ones.
      bob.under(MESSENGER).call("PUT", "/messages/" + his, "{\"text\":\"edited\"}").expect(200);
      assertThat(socket.await("message.edited").get("content").asText()).isEqualTo("edited");
      assertThat(texts(cy.get(inLair), "/messages", "content")).contains("edited");

      dee.under(CHATX)
          .post("/chat/chats/read", "{'chat_id':%d,'message_id':%d}", chat, his)
          .expect(200);
    }

    assertThat(
            List.of(
                dee.under(NATIVE).get("/me/unread").expect(200).at("/total"),
                dee.under(CHATX)
                    .get("/chat/notifications/unread")
                    .expect(200)
                    .at("/total_unread_count"),
                dee.under(LAIR).get("/users/me").expect(200).at("/unread_counts/total"),
                dee.get("/chats/" + chat).expect(200).at("/unread_count")))
        .map(JsonNode::asText)
        .containsOnly("1");
    assertThat(server.err()).isEmpty();
  }

  @Test
  void theApisShareOneAllowance() {
    var ada = signIn(NATIVE, register(NATIVE));

    var first = ada.call("PUT", "/me/password", "{}");
    var second = ada.under(CHATX).call("PUT", "/auth/users/me/password", "{}");
    var third = ada.under(LAIR).post("/auth/change-password", "{}");

    assertThat(
            Stream.of(first, second, third)
                .map(reply -> reply.headers().firstValue("X-RateLimit-Remaining").orElseThrow()))
        .containsExactly("99", "98", "97");
  }

  private String register(String api) {
    String name = Visitor.newName();
    var maker = api.equals(CHATX) ? signIn(CHATX, "root") : stranger.under(api);
    maker
        .post(
            api.equals(CHATX) ? "/auth/users" : "/auth/register",
            "{'username':'%s','name':'%1$s','email':'%1$s@example.com','password':'%s'}",
            name,
            PASSWORD)
        .expect(201);
    return name;
  }

  private Visitor signIn(String api, String name) {
    var door = stranger.under(api);
    var login =
        door.post(
                api.equals(CHATX) ? "/auth/auth/login" : "/auth/login",
                "{'%s':'%s@example.com','password':'%s'}",
                api.equals(LAIR) ? "identifier" : "email",
                name,
                PASSWORD)
            .expect(200);
    return door.withToken(login.get(api.equals(LAIR) ? "token" : "access_token").asText());
  }

  private static String usernameAt(String api, Visitor user) {
    String path =
        switch (api) {
          case NATIVE -> "/me";
          case CHATX -> "/auth/users/me";
          default -> "/users/me";
        };
    return user.under(api).get(path).expect(200).findValue("username").asText();
  }

  private static long numberOf(Visitor user) {
    return user.under(MESSENGER).get("/users/me").expect(200).get("id").asLong();
  }

  private static String tokenOf(Visitor user) {
    return user.headers().get("Authorization").substring("Bearer ".length());
  }

  private static List<String> texts(Reply reply, String list, String field) {
    return reply
        .expect(200)
        .requiredAt(list)
        .valueStream()
        .map(item -> item.get(field).asText())
        .toList();
  }
}
