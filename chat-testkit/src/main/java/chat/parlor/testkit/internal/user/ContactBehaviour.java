package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The lists of contacts and of blocks. */
public abstract class ContactBehaviour extends Behaviour {
  @Test
  void eachListIsInOrderOfUsernameAndIsItsOwnersAlone() {
    var zed = site.newActor("Zed");
    for (var other : List.of(zed, cy, bob, cy)) ada.contacts().add(other.id());
    for (var other : List.of(zed, bob, bob)) ada.blocks().add(other.id());

    assertThat(Pages.walk(2, ada.contacts()::list))
        .extracting(User::id)
        .containsExactly(bob.id(), cy.id(), zed.id());
    assertThat(Pages.walk(1, ada.blocks()::list))
        .extracting(User::id)
        .containsExactly(bob.id(), zed.id());
    assertThat(bob.contacts().list(PageRequest.all()).items()).isEmpty();
    assertThat(bob.blocks().list(PageRequest.all()).items()).isEmpty();
    Pages.assertRefusesBadCursors(ada.contacts()::list);
    Pages.assertRefusesBadCursors(ada.blocks()::list);

    for (var id : List.of(bob.id(), bob.id(), nobody)) ada.contacts().remove(id);
    for (var id : List.of(zed.id(), cy.id(), nobody)) ada.blocks().remove(id);
    assertThat(Pages.walk(2, ada.contacts()::list))
        .extracting(User::id)
        .containsExactly(cy.id(), zed.id());
    assertThat(Pages.walk(2, ada.blocks()::list)).extracting(User::id).containsExactly(bob.id());
  }

  @Test
  void neitherListTakesItsOwnerOrNobody() {
    assertRefused("self_chosen", () -> ada.contacts().add(ada.id()));
    assertRefused("self_chosen", () -> ada.blocks().add(ada.id()));
    assertRefused("user_not_found", () -> ada.contacts().add(nobody));
    assertRefused("user_not_found", () -> ada.blocks().add(nobody));
  }

  @Test
  void aContactIsFoundByTheirWholeEmail() {
    var dee = parlor().accounts().register(Registration.of(tag, tag + "@example.com", PASSWORD));

    assertThat(ada.contacts().addByEmail(" " + tag + "@Example.COM").id()).isEqualTo(dee.id());

    assertThat(ada.contacts().list(PageRequest.all()).items()).containsExactly(dee);
    assertRefused("user_not_found", () -> ada.contacts().addByEmail(tag + "@example.co"));
    assertInvalid("email", () -> ada.contacts().addByEmail(tag));
  }

  @Test
  void nobodyIsToldOfBeingListed() {
    roomWith(bob);
    var tap = passiveTap(bob);
    tick();

    ada.contacts().add(bob.id());
    ada.blocks().add(bob.id());

    assertThat(tap.drain()).isEmpty();
  }
}
