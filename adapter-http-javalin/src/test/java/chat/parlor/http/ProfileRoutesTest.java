package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class ProfileRoutesTest {
  private static final String AVATAR = "https://example.com/a.png";

  private final TestServer server;
  private final Client ada;
  private final Client bob;

  ProfileRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
  }

  @Test
  void aPatchKeepsWhatIsAbsentAndClearsWhatIsNull() {
    ada.patch("/me", "display_name", " Ada ", "bio", "Counts.", "avatar_url", AVATAR)
        .is(200)
        .has("/display_name", "Ada");

    ada.patch("/me", "bio", null).is(200).has("/bio", null).has("/avatar_url", AVATAR);
    bob.get("/users/" + ada.id()).has("/display_name", "Ada").has("/avatar_url", AVATAR);
  }

  @Test
  void everyFieldAtFaultIsNamed() {
    ada.patch("/me", "username", null, "bio", 1, "email", 2, "privacy", "open")
        .faults("username", "bio", "email", "privacy");
    ada.patch("/me", "username", "a", "avatar_url", "javascript:alert(1)")
        .faults("username", "avatar_url");
    ada.patch("/me", "privacy", Map.of("avatar", "friends"))
        .faults("avatar")
        .has("/fields/avatar", "must be everyone, contacts or nobody");
  }

  @Test
  void privacyIsShownToItsOwnerAndHoldsForOthers() {
    ada.patch(
            "/me",
            "avatar_url",
            AVATAR,
            "privacy",
            Map.of("avatar", "contacts", "last_seen", "nobody"))
        .is(200);
    ada.patch("/me", "privacy", Map.of("direct_messages", "contacts"))
        .hasJson(
            "/privacy",
            "{'direct_messages':'contacts','last_seen':'nobody','avatar':'contacts','invites':'everyone'}");

    bob.get("/users/" + ada.id()).has("/avatar_url", null);
    bob.post("/dms/" + ada.id() + "/messages", "content", "hi").isRefused(403, "not_accepted");
    bob.put("/dms/" + ada.id()).isRefused(403, "not_accepted");

    ada.put("/me/contacts/" + bob.id()).is(204);
    bob.get("/users/" + ada.id()).has("/avatar_url", AVATAR);
    bob.tell(ada, "hi");
  }

  @Test
  void theOnlineFilterLeavesOutThoseWhoHide() {
    String query = "/users?online=true&q=" + ada.get("/me").text("/username");
    assertThat(bob.get(query).each("/id")).isEmpty();
    try (var online = ada.comeOnline()) {
      assertThat(bob.get(query).each("/id")).containsExactly(ada.id());
      ada.patch("/me", "privacy", Map.of("last_seen", "nobody")).is(200);
      assertThat(bob.get(query).each("/id")).isEmpty();
      assertThat(online.isOpen()).isTrue();
    }
    bob.get("/users?online=yes").faults("online");
  }

  @Test
  void aNewEmailNeedsThePasswordAndGoesWithTheRestOrNotAtAll() {
    String present = ada.get("/me").text("/email");
    String fresh = server.uniqueName() + "@example.com";
    ada.patch("/me", "email", present, "bio", "kept").is(200);

    ada.patch("/me", "email", fresh, "bio", "lost").faults("current_password");
    ada.patch(
            "/me",
            "email",
            "😀".repeat(70) + "@example.com",
            "current_password",
            TestServer.PASSWORD)
        .faults("email");
    ada.patch("/me", "email", fresh, "current_password", "wrong one", "bio", "lost").is(403);
    ada.patch(
            "/me",
            "email",
            fresh,
            "current_password",
            TestServer.PASSWORD,
            "username",
            bob.get("/me").text("/username"))
        .isRefused(409, "username_taken");
    ada.get("/me").has("/email", present).has("/bio", "kept");

    ada.patch("/me", "email", fresh, "current_password", TestServer.PASSWORD, "bio", "new")
        .is(200)
        .has("/email", fresh)
        .has("/email_verified", false)
        .has("/bio", "new");
  }

  @Test
  void contactsAreAddedByIdOrEmailListedAndRemoved() {
    Client eve = server.newUser();
    ada.post("/me/contacts", "email", bob.get("/me").text("/email").toUpperCase(Locale.ROOT))
        .is(201)
        .has("/id", bob.id());
    ada.post("/me/contacts", "email", "nobody@example.com").isRefused(404, "user_not_found");
    ada.put("/me/contacts/" + ada.id()).isRefused(400, "self_chosen");
    for (int twice = 0; twice < 2; twice++) ada.put("/me/contacts/" + eve.id()).is(204);
    assertThat(ada.pages("/me/contacts?limit=1", "/id"))
        .containsExactlyInAnyOrder(List.of(bob.id()), List.of(eve.id()));

    for (int twice = 0; twice < 2; twice++) ada.delete("/me/contacts/" + bob.id()).is(204);
    assertThat(ada.get("/me/contacts").each("/id")).containsExactly(eve.id());
  }

  @Test
  void aBlockStopsMessagesBothWaysUntilItIsLifted() {
    for (int twice = 0; twice < 2; twice++) ada.put("/me/blocks/" + bob.id()).is(204);
    assertThat(ada.get("/me/blocks").each("/id")).containsExactly(bob.id());
    ada.post("/dms/" + bob.id() + "/messages", "content", "hi").isRefused(403, "blocked");
    bob.post("/dms/" + ada.id() + "/messages", "content", "hi").isRefused(403, "not_accepted");

    ada.delete("/me/blocks/" + bob.id()).is(204);
    bob.tell(ada, "hi");
  }

  @Test
  void deletingOneselfNeedsThePasswordAndLeavesAStandIn() {
    String direct = ada.tell(bob, "secret").text("/conversation_id");
    ada.delete("/me").faults("password");
    ada.delete("/me", "password", "wrong one").isRefused(403, "wrong_password");

    ada.delete("/me", "password", TestServer.PASSWORD).is(204);

    ada.get("/me").is(401);
    bob.get("/users/" + ada.id()).isRefused(404, "user_not_found");
    bob.get("/conversations/" + direct)
        .has("/user/deleted", true)
        .has("/user/display_name", "Deleted user")
        .has("/last_message/content", "")
        .has("/unread_count", 0);
  }
}
