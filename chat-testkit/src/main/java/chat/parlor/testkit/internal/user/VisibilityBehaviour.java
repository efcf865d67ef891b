package chat.parlor.testkit.internal.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Tap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Who sees Ada's avatar and presence, by every call and event. */
public abstract class VisibilityBehaviour extends Behaviour {
  private static final String AVATAR = "https://example.com/ada.png";
  private static final Presence HIDDEN = Presence.offline(null);

  /** Each setting takes each value, and never the other's, so that neither can stand in for it. */
  private static final List<Choice> CHOICES =
      List.of(
          new Choice(Circle.EVERYONE, Circle.CONTACTS),
          new Choice(Circle.CONTACTS, Circle.NOBODY),
          new Choice(Circle.NOBODY, Circle.EVERYONE));

  private record Choice(Circle avatar, Circle lastSeen) {
    void makeFor(Actor user) {
      user.profile()
          .update(
              ProfileUpdate.empty()
                  .withAvatarUrl(AVATAR)
                  .withAvatarShownTo(avatar)
                  .withLastSeenShownTo(lastSeen));
    }

    Optional<String> avatarFor(Standing viewer) {
      return viewer.isIn(avatar) ? Optional.of(AVATAR) : Optional.empty();
    }

    Presence presenceFor(Standing viewer, Presence truth) {
      return viewer.isIn(lastSeen) ? truth : HIDDEN;
    }
  }

  @Test
  void everyCallShowsWhatTheSettingsAllow() {
    var sights = new LinkedHashMap<Standing, Sightings>();
    for (var viewer : Standing.values()) {
      sights.put(viewer, new Sightings(site, viewer.toward(ada, site), ada));
    }

    var device = ada.subscribe(event -> {});
    for (var choice : CHOICES) {
      choice.makeFor(ada);
      sights.forEach(
          (viewer, sight) -> {
            String who = viewer + " under " + choice;
            assertAll(who, sight.avatars(), choice.avatarFor(viewer));
            assertAll(who, sight.presences(), choice.presenceFor(viewer, Presence.online()));
            assertAll(who, sight.counts(), viewer.isIn(choice.lastSeen()) ? 1 : 0);
          });
    }

    var left = Presence.offline(tick());
    device.close();
    var choice = CHOICES.get(0);
    choice.makeFor(ada);
    sights.forEach(
        (viewer, sight) ->
            assertAll(viewer + " later", sight.presences(), choice.presenceFor(viewer, left)));
  }

  @Test
  void theViewersOwnListsAndTheOnlineFilterShowNoMore() {
    tap(ada);
    for (var viewer : Standing.OTHERS) {
      var actor = viewer.toward(ada, site);
      for (var choice : CHOICES) {
        choice.makeFor(ada);
        actor.blocks().add(ada.id());
        var seen = new ArrayList<>(actor.blocks().list(PageRequest.all()).items());
        actor.blocks().remove(ada.id());
        seen.add(actor.contacts().add(ada.id()));
        seen.addAll(actor.contacts().list(PageRequest.all()).items());
        seen.addAll(actor.people().searchOnline(usernameOf(ada), PageRequest.all()).items());

        assertThat(seen)
            .as("%s under %s", viewer, choice)
            .hasSize(viewer.isIn(choice.lastSeen()) ? 4 : 3)
            .extracting(User::avatarUrl)
            .containsOnly(choice.avatarFor(viewer));
      }
    }
  }

  @Test
  void anAdministratorSeesNoMoreThanAnyone() {
    for (var viewer : Standing.values()) {
      var actor = viewer.toward(ada, site);
      parlor().administration().setRole(actor.id(), SiteRole.ADMIN);
      var administration = actor.administration();
      for (var choice : CHOICES) {
        choice.makeFor(ada);
        var entry = administration.user(ada.id());
        assertThat(
                List.of(
                    entry,
                    administration.setRole(ada.id(), entry.user().role()),
                    Pages.only(administration.users(usernameOf(ada), PageRequest.all()))))
            .as("%s under %s", viewer, choice)
            .extracting(one -> one.user().avatarUrl())
            .containsOnly(choice.avatarFor(viewer));

        long without = administration.statistics().usersOnline();
        var device = ada.subscribe(event -> {});
        assertThat(administration.statistics().usersOnline() - without)
            .isEqualTo(viewer.isIn(choice.lastSeen()) ? 1 : 0);
        device.close();
      }
    }
  }

  @Test
  void everyEventShowsWhatTheSettingsAllow() {
    var viewers = new LinkedHashMap<Standing, Actor>();
    var taps = new LinkedHashMap<Standing, Tap>();
    for (var viewer : Standing.values()) viewers.put(viewer, viewer.toward(ada, site));
    var all = viewers.values().stream().map(Actor::id).toList();
    var room = bob.rooms().create(NewRoom.named("general").withMembers(all)).id();
    viewers.forEach((viewer, actor) -> taps.put(viewer, passiveTap(actor)));

    for (var choice : CHOICES) {
      choice.makeFor(ada);
      var own = ada.rooms().create("own").id();
      taps.values().forEach(Tap::drain);

      var device = ada.subscribe(event -> {});
      ada.rooms().leave(room);
      ada.rooms().join(room);
      bob.rooms().setRole(room, ada.id(), Role.ADMIN);
      ada.profile().update(ProfileUpdate.empty().withBio(choice.toString()));
      viewers.forEach(
          (viewer, actor) -> {
            if (Standing.OTHERS.contains(viewer)) ada.invitations().invite(own, actor.id());
          });
      var left = Presence.offline(tick());
      device.close();

      taps.forEach((viewer, tap) -> assertToldOfAVisit(viewer, choice, tap.drain(), left));
    }
  }

  @Test
  void aChangeOfSettingsTellsEachWhatTheyNowSee() {
    new Choice(Circle.EVERYONE, Circle.EVERYONE).makeFor(ada);
    ada.contacts().add(bob.id());
    roomWith(bob, cy);
    tap(ada);
    var contact = passiveTap(bob);
    var stranger = passiveTap(cy);

    new Choice(Circle.CONTACTS, Circle.CONTACTS).makeFor(ada);
    assertThat(contact.drain()).isEmpty();
    assertThat(stranger.drain()).containsExactlyInAnyOrderElementsOf(vanishing());

    new Choice(Circle.NOBODY, Circle.NOBODY).makeFor(ada);
    assertThat(contact.drain()).containsExactlyInAnyOrderElementsOf(vanishing());
    assertThat(stranger.drain()).isEmpty();

    new Choice(Circle.EVERYONE, Circle.EVERYONE).makeFor(ada);
    assertThat(contact.drain()).containsExactlyInAnyOrderElementsOf(appearing());
    assertThat(stranger.drain()).containsExactlyInAnyOrderElementsOf(appearing());
  }

  @Test
  void aChangeOfContactsTellsOnlyTheOneWhoseSightChanges() {
    new Choice(Circle.CONTACTS, Circle.CONTACTS).makeFor(ada);
    var room = roomWith(bob, cy);
    var device = tap(ada);
    var listed = passiveTap(bob);
    var stranger = passiveTap(cy);

    ada.contacts().add(bob.id());
    assertThat(listed.drain()).containsExactlyInAnyOrderElementsOf(appearing());
    assertThat(bob.conversations().get(room).onlineCount()).isOne();

    ada.contacts().remove(bob.id());
    assertThat(bob.conversations().get(room).onlineCount()).isZero();
    device.close();
    assertThat(listed.drain()).containsExactlyInAnyOrderElementsOf(vanishing());
    assertThat(stranger.drain()).isEmpty();
  }

  @Test
  void aLastSeenTimeIsTakenBackAndGivenAgainWhileItsUserIsAway() {
    roomWith(bob);
    var left = Presence.offline(tick());
    ada.subscribe(event -> {}).close();
    restart();
    var tap = passiveTap(bob);

    ada.profile().update(ProfileUpdate.empty().withLastSeenShownTo(Circle.NOBODY));
    ada.profile().update(ProfileUpdate.empty().withLastSeenShownTo(Circle.EVERYONE));

    assertThat(tap.drain())
        .containsExactly(
            Event.PresenceChanged.of(ada.id(), HIDDEN), Event.PresenceChanged.of(ada.id(), left));
  }

  private List<Event> appearing() {
    return List.of(
        Event.UserUpdated.of(ada.profile().get().user()),
        Event.PresenceChanged.of(ada.id(), Presence.online()));
  }

  private List<Event> vanishing() {
    return List.of(
        Event.UserUpdated.of(ada.profile().get().user().toBuilder().avatarUrl(null).build()),
        Event.PresenceChanged.of(ada.id(), HIDDEN));
  }

  private static void assertToldOfAVisit(
      Standing viewer, Choice choice, List<Event> events, Presence left) {
    var members = new ArrayList<Member>();
    var users = new ArrayList<User>();
    var presences = new ArrayList<Presence>();
    for (var event : events) {
      if (event instanceof Event.MemberLeft it) members.add(it.member());
      if (event instanceof Event.MemberJoined it) members.add(it.member());
      if (event instanceof Event.MemberUpdated it) members.add(it.member());
      if (event instanceof Event.UserUpdated it) users.add(it.user());
      if (event instanceof Event.InvitationUpdated it) users.add(it.invitation().inviter());
      if (event instanceof Event.PresenceChanged it) presences.add(it.presence());
    }
    String who = viewer + " under " + choice;
    boolean isSelf = viewer == Standing.SELF;
    assertThat(members)
        .as(who)
        .hasSize(3)
        .extracting(member -> member.user().avatarUrl(), Member::presence)
        .containsOnly(
            tuple(choice.avatarFor(viewer), choice.presenceFor(viewer, Presence.online())));
    assertThat(users)
        .as(who)
        .hasSize(isSelf ? 4 : 2)
        .extracting(User::avatarUrl)
        .containsOnly(choice.avatarFor(viewer));
    assertThat(presences)
        .as(who)
        .isEqualTo(
            !isSelf && viewer.isIn(choice.lastSeen())
                ? List.of(Presence.online(), left)
                : List.of());
  }

  private static <T> void assertAll(String who, Map<String, T> seen, T expected) {
    assertThat(seen)
        .isNotEmpty()
        .allSatisfy(
            (call, value) -> assertThat(value).as("%s, by %s", who, call).isEqualTo(expected));
  }
}
