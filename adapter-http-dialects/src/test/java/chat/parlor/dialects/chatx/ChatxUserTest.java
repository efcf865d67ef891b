package chat.parlor.dialects.chatx;

import static chat.parlor.dialects.Dialect.CHATX;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.account.Credentials;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Document;
import chat.parlor.dialects.fixture.TestServer;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChatxUserTest extends ChatxTest {
  private Client admin;

  @BeforeEach
  void appoint() {
    admin = server.newAdministrator(CHATX).api();
  }

  @Test
  void anAdministratorMakesAUserWhoCanSignIn() {
    String name = server.uniqueName();

    long id = create(admin, name, name + "@example.com", PASSWORD).is(201).number("/user_id");

    admin
        .get("/auth/users/" + id)
        .has("/user_id", id)
        .has("/username", name)
        .has("/email", name + "@example.com")
        .has("/role", "user")
        .has("/image_path", null);
    assertThat(server.parlor().accounts().login(Credentials.of(name, PASSWORD)).user().number())
        .isEqualTo(id);
  }

  @Test
  void eachFieldOfANewUserIsChecked() {
    assertInvalid(admin.call("POST", "/auth/users", "{}"), "username", "email", "password");
    for (String name : List.of("ab", "a".repeat(31), "a.b-c", "zoë")) {
      assertInvalid(create(admin, name, "new@example.com", "7 chars"), "username", "password");
    }
    assertInvalid(create(admin, "fine", "no address", PASSWORD), "email");
    create(admin, ada.name(), "new@example.com", PASSWORD)
        .is(409)
        .has("/error", "resource already exists")
        .has("/code", "username_taken");
    create(admin, "fine", ada.email(), PASSWORD).is(409).has("/code", "email_taken");
  }

  @Test
  void usersComeInNumberedPagesWithTheirTotal() {
    try (var own = new TestServer(parlor -> {})) {
      var first = own.newAdministrator(CHATX);
      for (String name : List.of("bob", "ada", "cy")) own.parlor().users().ensure(name, name);

      Answer page = first.api().get("/auth/users?page=1&limit=2");

      assertThat(page.each("/users", "/username")).containsExactly("cy", first.name());
      assertThat(page.each("/users", "/email")).containsExactly("null", first.email());
      page.has("/total", 4).has("/page", 1).has("/limit", 2);
      first
          .api()
          .get("/auth/users")
          .has("/page", 0)
          .has("/limit", 20)
          .has("/users/0/username", "ada");
      assertThat(first.api().get("/auth/users?page=2147483647").has("/total", 4).at("/users"))
          .isEmpty();
      first
          .api()
          .delete("/auth/users/" + first.number())
          .is(409)
          .has("/code", "last_administrator");
    }
    assertInvalid(admin.get("/auth/users?page=-1&limit=101"), "page", "limit");
    assertInvalid(admin.get("/auth/users?page=x&limit=0"), "page", "limit");
  }

  @Test
  void aDeletedUserIsGone() {
    assertDone(admin.delete("/auth/users/" + bob.number()));

    assertNotFound(admin.get("/auth/users/" + bob.number()));
    assertNotFound(admin.delete("/auth/users/" + bob.number()));
    bob.api().get("/auth/users").is(401).has("/error", "unauthorized: invalid token");
    assertInvalid(admin.get("/auth/users/bob"), "user_id");
  }

  @Test
  void nobodyElseMayDoAnyOfIt() {
    assertForbidden(create(ada.api(), "fine", "fine@example.com", PASSWORD), "not_allowed");
    assertForbidden(ada.api().get("/auth/users"), "not_allowed");
    for (long id : List.of(ada.number(), bob.number(), UNUSED)) {
      assertForbidden(ada.api().get("/auth/users/" + id), "not_allowed");
      assertForbidden(ada.api().delete("/auth/users/" + id), "not_allowed");
    }
  }

  @Test
  void aResponseThatStraysFromTheDocumentIsCaught() {
    Answer good = admin.get("/auth/users");

    for (String stray : List.of("\"extra\":1,\"role\"", "\"rank\"")) {
      var bad = new Answer(200, good.headers(), good.body().replace("\"role\"", stray));
      assertThatThrownBy(
              () -> Document.of(server, CHATX).check("GET", "/dialects/chatx/auth/users", bad))
          .isInstanceOf(AssertionError.class);
    }
  }

  private static Answer create(Client client, String name, String email, String password) {
    return client.post("/auth/users", "username", name, "email", email, "password", password);
  }
}
