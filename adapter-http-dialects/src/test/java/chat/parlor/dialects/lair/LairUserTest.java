package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.domain.user.Circle;
import java.util.List;
import org.junit.jupiter.api.Test;

class LairUserTest extends LairTest {
  private static final String ME = V1 + "/users/me";

  @Test
  void unreadIsCountedByRoomAndByTheOtherUser() {
    var room = roomWith(bob);
    roomWith(bob);
    bob.api().get(ME).has("/user/email", bob.email()).has("/unread_counts/total", 0);
    List.of("one", "two").forEach(text -> ada.actor().messages().send(room, text));
    cy.actor().messages().send(bob.id(), "three");
    bob.actor().messages().send(ada.id(), "his own");

    Answer me = bob.api().get(ME).is(200);

    me.has("/unread_counts/total", 2)
        .has("/unread_counts/by_room/" + room, 2)
        .has("/unread_counts/by_dm/" + cy.id(), 1);
    assertThat(me.at("/unread_counts/by_room")).hasSize(1);
    assertThat(me.at("/unread_counts/by_dm")).hasSize(1);
  }

  @Test
  void aNewEmailNeedsThePassword() {
    String fresh = "new-" + ada.email();

    assertInvalid(ada.api().patch(ME, "email", fresh), "current_password");
    assertRefused(changeEmail(fresh, "wrong"), 403, "wrong_password");
    assertRefused(changeEmail(bob.email(), PASSWORD), 409, "email_taken");
    assertFaults(changeEmail("nonsense", PASSWORD), "email_invalid", "email");
    changeEmail(null, PASSWORD).is(200).has("/user/email", ada.email());
    ada.api().patch(ME, "email", ada.email()).is(200).has("/user/email", ada.email());

    changeEmail(fresh, PASSWORD).is(200).has("/user/email", fresh);
    login(server, fresh, PASSWORD).is(200);
  }

  @Test
  void nobodyGivesThemselvesARole() {
    ada.api().patch(ME, "role", "admin").is(200).has("/user/role", "user");
  }

  @Test
  void aPublicProfileHasNoEmailAndTellsPresence() {
    String path = V1 + "/users/" + bob.id();
    Answer seen = ada.api().get(path).has("/user/username", bob.name()).has("/online", false);
    assertThat(seen.body()).doesNotContain("email", "@");

    try (var subscription = bob.actor().subscribe(event -> {})) {
      ada.api().get(path).has("/online", true);
    }
    var administrator = server.newAdministrator(LAIR);
    ada.api().get(V1 + "/users/" + administrator.id()).has("/user/role", "admin");
    assertRefused(ada.api().get(V1 + "/users/" + UNUSED), 404, "user_not_found");
    assertInvalid(ada.api().get(V1 + "/users/bob"), "user_id");
  }

  @Test
  void usersAreSearchedAndPaged() {
    String tag = server.uniqueName() + "_p";
    for (int at = 10; at < 62; at++) server.parlor().users().ensure(tag + at, tag + at);
    String path = V1 + "/users?search=" + tag;

    Answer first = ada.api().get(path).has("/has_more", true).has("/total_count", 52);
    Answer last = ada.api().get(path + "&limit=20&offset=50&online_only=false");

    assertThat(first.at("/users")).hasSize(50);
    assertThat(
            last.has("/has_more", false).has("/total_count", 52).each("/users", "/user/username"))
        .containsExactly(tag + 60, tag + 61);
    assertThat(ada.api().get(path + "&offset=52").has("/total_count", 52).at("/users")).isEmpty();
    assertThat(ada.api().get(V1 + "/users?limit=100").is(200).body()).doesNotContain("@");
  }

  @Test
  void oneWhoHidesTheirPresenceIsNotListedOnline() {
    String path = V1 + "/users?online_only=true&search=" + bob.name();
    ada.api().get(path).has("/total_count", 0);

    try (var subscription = bob.actor().subscribe(event -> {})) {
      ada.api().get(path).has("/total_count", 1).has("/users/0/online", true);

      bob.actor().profile().update(ProfileUpdate.empty().withLastSeenShownTo(Circle.NOBODY));

      ada.api().get(path).has("/total_count", 0);
      ada.api().get(V1 + "/users?search=" + bob.name()).has("/users/0/online", false);
      ada.api().get(V1 + "/users/" + bob.id()).has("/online", false);
    }
  }

  @Test
  void badParametersAreRefusedByTheirNames() {
    assertInvalid(
        ada.api().get(V1 + "/users?limit=0&offset=-1&online_only=yes"),
        "limit",
        "offset",
        "online_only");
    assertInvalid(ada.api().get(V1 + "/users?limit=101"), "limit");
    assertInvalid(ada.api().get(V1 + "/users?search=" + "a".repeat(201)), "search");
  }

  private Answer changeEmail(String email, String password) {
    return ada.api().patch(ME, "email", email, "current_password", password);
  }
}
