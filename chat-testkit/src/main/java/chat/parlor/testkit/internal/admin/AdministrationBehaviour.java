package chat.parlor.testkit.internal.admin;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Registration;
import chat.parlor.application.admin.Administration;
import chat.parlor.application.admin.UserEntry;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.admin.AuditAction;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.site.Site;
import chat.parlor.testkit.internal.user.EveryCall;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What Ada may do as a site administrator, and what she may not. */
public abstract class AdministrationBehaviour extends FileBehaviour {
  private static final Predicate<Method> ADMINISTRATIVE =
      call -> call.getDeclaringClass() == Administration.class;

  @BeforeEach
  final void appointAda() {
    parlor().administration().setRole(ada.id(), SiteRole.ADMIN);
  }

  @Test
  void everyCallIsRefusedToAPlainUserAndToAFormerAdministrator() {
    var room = bob.rooms().create("his").id();
    var message = share(bob, room);
    ada.administration().setRole(cy.id(), SiteRole.ADMIN);
    cy.administration().statistics();
    ada.administration().setRole(cy.id(), SiteRole.USER);
    var trail = latest(1);

    for (var caller : List.of(bob, cy)) {
      for (var about : List.of(bob.id(), ada.id(), nobody)) {
        new EveryCall(message, about).assertRefused("not_allowed", caller, ADMINISTRATIVE);
      }
    }

    assertThat(latest(1)).isEqualTo(trail);
    assertThat(transcript(bob, room)).containsExactly(message);
  }

  @Test
  void theAccountsOfManyUsersComeAtOnce() {
    var dee =
        parlor().accounts().register(Registration.of(tag, tag + "@example.com", PASSWORD)).id();

    var accounts = ada.administration().accounts(List.of(dee, bob.id(), nobody, dee));

    assertThat(accounts)
        .containsOnlyKeys(dee)
        .containsValue(parlor().accounts().find(dee).orElseThrow());
  }

  @Test
  void sheIsAnOutsiderToPrivateConversationsByEveryCall() {
    var secret = bob.rooms().create(NewRoom.named(tag).withPublic(false)).id();
    var tap = passiveTap(ada);

    for (var id :
        List.of(
            secret, bob.conversations().direct(cy.id()).id(), bob.conversations().saved().id())) {
      bob.messages().send(id, tag);
      var calls = new EveryCall(share(bob, id), bob.id());
      calls.assertRefused(
          ".*_not_found", ada, ADMINISTRATIVE.negate().and(EveryCall::namesAConversation));
    }

    assertThat(tap.drain()).isEmpty();
    assertThat(ada.rooms().discover(tag, PageRequest.all()).items()).isEmpty();
    assertThat(ada.search().rooms(tag, PageRequest.all()).items()).isEmpty();
    assertThat(ada.search().messages(tag, PageRequest.all()).items()).isEmpty();
  }

  @Test
  void usersAreListedByNameOrFoundByTheirWholeEmail() {
    String email = Site.newTag() + "@example.com";
    var second = parlor().accounts().register(Registration.of(tag + "-B", email, PASSWORD));
    var first = parlor().users().ensure(tag, tag + "-a");
    var administration = ada.administration();

    assertThat(Pages.walk(1, page -> administration.users(tag, page)))
        .extracting(UserEntry::user, entry -> entry.account().map(Account::email))
        .containsExactly(tuple(first, Optional.empty()), tuple(second, Optional.of(email)));
    assertThat(
            Pages.only(administration.users(email.toUpperCase(Locale.ROOT), PageRequest.first()))
                .user())
        .isEqualTo(second);
    for (String query : List.of("x" + email, tag + "%@")) {
      assertThat(administration.users(query, PageRequest.first()).items()).isEmpty();
    }
    assertInvalid("q", () -> administration.users("@\0", PageRequest.first()));
    assertInvalid("q", () -> administration.users("@".repeat(5_000), PageRequest.first()));
    assertRefused("user_not_found", () -> administration.user(nobody));
    Pages.assertRefusesBadCursors(page -> administration.users(tag, page));
  }

  @Test
  void aNewRoleIsToldToItsHolder() {
    var tap = passiveTap(bob);

    var user = ada.administration().setRole(bob.id(), SiteRole.ADMIN).user();

    assertThat(user.role()).isEqualTo(SiteRole.ADMIN);
    assertThat(tap.drain()).containsExactly(Event.UserUpdated.of(user));
  }

  @Test
  void sheDeletesAnyRoomOrChannelWithItsFiles() {
    var tap = passiveTap(cy);
    for (var kind : List.of(ConversationKind.ROOM, ConversationKind.CHANNEL)) {
      var room =
          bob.rooms()
              .create(
                  NewRoom.named("his")
                      .withKind(kind)
                      .withPublic(false)
                      .withMembers(List.of(cy.id())))
              .id();
      var message = share(bob, room);

      ada.administration().deleteRoom(room, null);

      assertThat(tap.drain(Event.ConversationDeleted.class))
          .extracting(event -> event.conversation().id())
          .containsExactly(room);
      assertRefused("conversation_not_found", () -> bob.messages().send(room, "hello?"));
      assertRefused("conversation_not_found", () -> ada.administration().deleteRoom(room, null));
      awaitErased(fileOf(message).uploadId());
    }
  }

  @Test
  void sheDeletesNoDirectConversationOrSavedNotes() {
    for (var id :
        List.of(
            bob.conversations().direct(cy.id()).id(), bob.conversations().saved().id(), nowhere)) {
      assertRefused("conversation_not_found", () -> ada.administration().deleteRoom(id, "why not"));
    }
    assertThat(bob.conversations().sync().revs()).hasSize(2);
  }

  @Test
  void theTrailRecordsEachActNewestFirstAndOutlivesThoseInIt() {
    var room = bob.rooms().create("his").id();
    var administration = ada.administration();
    var start = tick();
    administration.setRole(cy.id(), SiteRole.ADMIN);
    cy.administration().ban(bob.id(), "spam", null);
    parlor().administration().unban(bob.id());
    administration.deleteRoom(room, "off topic");
    var end = tick();
    administration.deleteUser(cy.id());

    var trail = latest(5);
    assertThat(trail)
        .extracting(
            AuditEntry::action,
            entry -> entry.actorId().orElse(null),
            entry -> entry.userId().orElse(null),
            entry -> entry.roomId().orElse(null),
            entry -> entry.detail().orElse(null),
            AuditEntry::createdAt)
        .containsExactly(
            tuple(AuditAction.USER_DELETED, ada.id(), cy.id(), null, null, end),
            tuple(AuditAction.ROOM_DELETED, ada.id(), null, room, "off topic", start),
            tuple(AuditAction.USER_UNBANNED, null, bob.id(), null, null, start),
            tuple(AuditAction.USER_BANNED, cy.id(), bob.id(), null, "spam", start),
            tuple(AuditAction.ROLE_CHANGED, ada.id(), cy.id(), null, "ADMIN", start));
    assertThat(Pages.walk(4, administration::audit))
        .startsWith(trail.toArray(AuditEntry[]::new))
        .isEqualTo(administration.audit(PageRequest.all()).items());
    Pages.assertRefusesBadCursors(administration::audit);
  }

  @Test
  void theTrailHasNothingOfARefusalOrOfWhatChangedNothing() {
    var room = bob.rooms().create("his").id();
    var administration = ada.administration();
    administration.setRole(cy.id(), SiteRole.ADMIN);
    var before = latest(1);

    administration.setRole(bob.id(), SiteRole.USER);
    administration.unban(bob.id());
    assertRefused("self_chosen", () -> administration.ban(ada.id(), "tired", null));
    assertInvalid("reason", () -> administration.ban(bob.id(), "", null));
    assertInvalid("reason", () -> administration.deleteRoom(room, "x".repeat(1_001)));
    assertRefused("user_not_found", () -> administration.deleteUser(nobody));
    assertRefused("conversation_not_found", () -> administration.deleteRoom(nowhere, null));

    assertThat(latest(1)).isEqualTo(before);
    assertThat(bob.rooms().get(room).isMember()).isTrue();
  }

  private List<AuditEntry> latest(int count) {
    return ada.administration().audit(PageRequest.first(count)).items();
  }
}
