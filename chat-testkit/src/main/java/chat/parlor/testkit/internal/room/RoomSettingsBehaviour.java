package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the staff of a room choose, at its founding and later. */
public abstract class RoomSettingsBehaviour extends Behaviour {
  private static final RoomUpdate SET = RoomUpdate.empty();

  @Test
  void everySettingIsKeptAcrossARestart() {
    var created =
        ada.rooms()
            .create(
                NewRoom.named(" News ")
                    .withDescription("Daily")
                    .withKind(ConversationKind.CHANNEL)
                    .withPublic(false)
                    .withHandle(" News." + tag + " ")
                    .withAvatarUrl("https://example.com/a.png")
                    .withMaxMembers(7)
                    .withJoinRole(SiteRole.ADMIN));
    restart();

    assertThat(ada.rooms().get(created.id()).conversation())
        .isEqualTo(created.conversation())
        .returns(Optional.of("News"), Conversation::name)
        .returns(Optional.of("Daily"), Conversation::description)
        .returns(ConversationKind.CHANNEL, Conversation::kind)
        .returns(false, Conversation::isPublic)
        .returns(Optional.of("News." + tag), Conversation::handle)
        .returns(Optional.of("https://example.com/a.png"), Conversation::avatarUrl)
        .returns(Optional.of(7), Conversation::maxMembers)
        .returns(SiteRole.ADMIN, Conversation::joinRole);
  }

  @Test
  void anUpdateChangesWhatItNamesAndNullClears() {
    var full = NewRoom.named("old").withDescription("kept").withAvatarUrl("/a.png");
    var before = ada.rooms().create(full.withMaxMembers(5)).conversation();
    var at = tick();

    var after =
        ada.rooms()
            .update(before.id(), SET.withName("new").withAvatarUrl(null).withMaxMembers(null));

    var expected = before.toBuilder().name("new").avatarUrl(null).maxMembers(null);
    assertThat(after.conversation())
        .isEqualTo(expected.updatedAt(at).rev(before.rev() + 1).build())
        .isEqualTo(bob.rooms().get(before.id()).conversation());
  }

  @Test
  void anUpdateReachesMembersLiveAndByCatchingUpUnlessItChangesNothing() {
    var room = roomWith(bob);
    long since = rev(bob, room);
    var member = passiveTap(bob);
    var outsider = passiveTap(cy);

    var updated = ada.rooms().update(room, SET.withName("renamed")).conversation();
    tick();
    ada.rooms().update(room, SET.withName(" renamed "));
    ada.rooms().update(room, SET);

    assertThat(member.drain()).containsExactly(Event.ConversationUpdated.of(updated));
    assertThat(outsider.drain()).isEmpty();
    var changes = bob.conversations().changes(room, since);
    assertThat(changes.conversation().conversation()).isEqualTo(updated);
    assertThat(changes.rev()).isEqualTo(updated.rev());
  }

  @Test
  void aWrongSettingIsNamedAndNothingIsChanged() {
    var room = roomWith(bob);
    var before = ada.rooms().get(room).conversation();
    var wrong =
        List.of(
            entry("name", SET.withName(" ")),
            entry("description", SET.withDescription("a\0b")),
            entry("kind", SET.withKind(ConversationKind.DIRECT)),
            entry("kind", SET.withKind(ConversationKind.SAVED)),
            entry("handle", SET.withHandle("two words")),
            entry("avatar_url", SET.withAvatarUrl("javascript:alert(1)")),
            entry("max_members", SET.withMaxMembers(0)));

    for (var one : wrong) {
      var settings = one.getValue();
      var named = one.getKey().equals("name") ? settings : settings.withName("fine");
      assertInvalid(one.getKey(), () -> ada.rooms().update(room, named));
      assertInvalid(one.getKey(), () -> ada.rooms().create(NewRoom.of(named)));
    }
    assertInvalid("max_members", () -> ada.rooms().update(room, SET.withMaxMembers(1)));
    assertThat(ada.rooms().list(PageRequest.all()).items())
        .extracting(Room::conversation)
        .containsExactly(before);
  }

  @Test
  void aHandleBelongsToOneRoomIgnoringCaseUntilItIsGivenUp() {
    var first = ada.rooms().create(NewRoom.named("a").withPublic(false).withHandle("H" + tag)).id();
    var second = bob.rooms().create("b").id();

    assertRefused(
        "handle_taken", () -> bob.rooms().create(NewRoom.named("b").withHandle(" h" + tag)));
    assertRefused("handle_taken", () -> bob.rooms().update(second, SET.withHandle("h" + tag)));
    assertThat(ada.rooms().update(first, SET.withHandle("h" + tag)).conversation().handle())
        .as("its own room may respell it")
        .contains("h" + tag);

    ada.rooms().update(first, SET.withHandle(null));
    bob.rooms().update(second, SET.withHandle("h" + tag));
    assertRefused("handle_taken", () -> ada.rooms().update(first, SET.withHandle("H" + tag)));
    bob.rooms().delete(second);
    assertThat(cy.rooms().create(NewRoom.named("c").withHandle("h" + tag)).conversation().handle())
        .contains("h" + tag);
  }

  @Test
  void ofThoseWhoRaceForAHandleOneGetsIt() {
    var rooms = Stream.generate(this::roomWith).limit(4).toList();
    var claim = SET.withName("mine").withHandle(tag);

    var outcomes =
        Race.run(
            8,
            runner ->
                outcomeOf(
                    runner < 4
                        ? () -> ada.rooms().update(rooms.get(runner), claim)
                        : () -> bob.rooms().create(NewRoom.of(claim))));

    assertThat(outcomes).containsOnlyOnce(ACCEPTED).containsOnly(ACCEPTED, "handle_taken");
    assertThat(discovered(tag)).hasSize(1);
  }

  @Test
  void discoveryFollowsTheSettings() {
    var room = ada.rooms().create("old" + tag).id();

    ada.rooms().update(room, SET.withName("Néw" + tag).withHandle("h" + tag));
    assertThat(discovered("old" + tag)).isEmpty();
    assertThat(discovered("new" + tag)).containsExactly(room);
    assertThat(discovered("@H" + tag)).containsExactly(room);
    ada.rooms().update(room, SET.withKind(ConversationKind.CHANNEL));
    assertThat(discovered(tag)).containsExactly(room);

    ada.rooms().update(room, SET.withPublic(false));
    assertThat(discovered(tag)).isEmpty();
    assertRefused("conversation_not_found", () -> cy.rooms().join(room));
  }

  @Test
  void theJoinRoleStopsOnlyThoseWhoComeUninvited() {
    var room = ada.rooms().create(NewRoom.named("ops").withJoinRole(SiteRole.ADMIN)).id();

    assertRefused("not_allowed", () -> bob.rooms().join(room));
    parlor().administration().setRole(bob.id(), SiteRole.ADMIN);
    bob.rooms().join(room);
    for (var way : List.of(WayIn.BEING_ADDED, WayIn.INVITATION, WayIn.LINK)) {
      way.prepare(ada, room, site.newActor("guest")).run();
    }

    assertThat(ada.rooms().get(room).conversation().memberCount()).isEqualTo(5);
    assertThat(bob.conversations().get(room).membership().role()).isEqualTo(Role.MEMBER);
  }

  @Test
  void firstMembersAreInFromTheStartAndAreTold() {
    var tap = passiveTap(bob);
    var named = List.of(bob.id(), ada.id(), cy.id(), bob.id());

    var room = ada.rooms().create(NewRoom.named("trio").withPublic(false).withMembers(named));
    var first = cy.messages().send(room.id(), "hi");

    assertThat(room.conversation().memberCount()).isEqualTo(3);
    assertThat(bob.rooms().members(room.id(), PageRequest.all()).items())
        .extracting(member -> member.user().id(), member -> member.membership().role())
        .containsExactly(
            tuple(ada.id(), Role.OWNER), tuple(bob.id(), Role.MEMBER), tuple(cy.id(), Role.MEMBER));
    var events = tap.drain();
    assertThat(events.get(0))
        .isInstanceOfSatisfying(
            Event.MemberJoined.class,
            joined -> assertThat(joined.member().user().id()).isEqualTo(bob.id()));
    assertThat(events).endsWith(Event.MessageCreated.of(first));
  }

  @Test
  void aRoomIsFoundedWithAllItsFirstMembersOrNotAtAll() {
    var room = NewRoom.named("trio").withHandle(tag);
    var tap = passiveTap(bob);

    assertRefused(
        "user_not_found", () -> ada.rooms().create(room.withMembers(List.of(bob.id(), nobody))));
    assertInvalid(
        "max_members",
        () -> ada.rooms().create(room.withMembers(List.of(bob.id(), cy.id())).withMaxMembers(2)));

    assertThat(tap.drain()).isEmpty();
    assertThat(ada.conversations().sync().revs()).isEmpty();
    assertThat(ada.rooms().create(room).conversation().handle()).contains(tag);
  }

  private List<ConversationId> discovered(String query) {
    return cy.rooms().discover(query, PageRequest.all()).items().stream().map(Room::id).toList();
  }
}
