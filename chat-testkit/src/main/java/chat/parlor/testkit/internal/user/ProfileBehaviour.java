package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.site.Tap;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One's own profile, and who hears of a change to it. */
public abstract class ProfileBehaviour extends FileBehaviour {
  private static final ProfileUpdate NOTHING = ProfileUpdate.empty();

  @Test
  void anUpdateChangesWhatItMentionsAndOutlastsARestart() {
    var at = tick();
    var first =
        ada.profile()
            .update(
                NOTHING
                    .withUsername(" Ada." + tag + " ")
                    .withDisplayName(" Ada L ")
                    .withBio("Counts.\n")
                    .withAvatarUrl("https://example.com/a.png")
                    .withInvitesFrom(Circle.NOBODY));
    assertThat(first.user())
        .extracting(User::username, User::displayName, User::bio, User::avatarUrl, User::updatedAt)
        .containsExactly(
            "Ada." + tag,
            "Ada L",
            Optional.of("Counts.\n"),
            Optional.of("https://example.com/a.png"),
            at);
    assertThat(first.privacy()).isEqualTo(Privacy.builder().invitesFrom(Circle.NOBODY).build());

    ada.profile()
        .update(NOTHING.withBio(null).withAvatarUrl(null).withLastSeenShownTo(Circle.CONTACTS));
    restart();

    assertThat(ada.profile().get().user())
        .isEqualTo(first.user().toBuilder().bio(null).avatarUrl(null).build());
    assertThat(ada.profile().get().privacy())
        .isEqualTo(first.privacy().toBuilder().lastSeenShownTo(Circle.CONTACTS).build());
  }

  @Test
  void eachFieldHasItsRule() {
    var longest =
        NOTHING
            .withUsername(tag + "x".repeat(32 - tag.length()))
            .withDisplayName("😀".repeat(64))
            .withBio("😀".repeat(1_000));
    var user = ada.profile().update(longest).user();

    assertEachInvalid(
        "username",
        NOTHING::withUsername,
        "",
        "a",
        "x".repeat(33),
        "a b",
        "äda",
        "a@b",
        "deleted:1");
    assertEachInvalid("display_name", NOTHING::withDisplayName, "", " ", "x".repeat(65));
    assertEachInvalid("bio", NOTHING::withBio, "x".repeat(1_001));
    assertEachInvalid(
        "avatar_url",
        NOTHING::withAvatarUrl,
        " ",
        "javascript:void(0)",
        "/a\nb",
        "/" + "x".repeat(2_048));
    assertThat(ada.profile().get().user()).isEqualTo(user);
  }

  @Test
  void aRefusalNamesEveryWrongFieldAndChangesNothing() {
    var before = ada.profile().get();
    var ticket = upload(ada);
    var good =
        NOTHING
            .withBio("new")
            .withAvatarUrl(avatarUrl(ticket))
            .withDirectMessagesFrom(Circle.NOBODY);
    var own = passiveTap(ada);

    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(() -> ada.profile().update(good.withUsername("!").withDisplayName("")))
        .satisfies(
            refusal -> assertThat(refusal.fields()).containsOnlyKeys("username", "display_name"));
    assertRefused("username_taken", () -> ada.profile().update(good.withUsername(usernameOf(bob))));
    assertRefused(
        "upload_not_found", () -> ada.profile().update(good.withAvatarUrl(avatarUrl(upload(bob)))));

    assertThat(ada.profile().get().user()).isEqualTo(before.user());
    assertThat(ada.profile().get().privacy()).isEqualTo(before.privacy());
    assertRefused("avatar_not_found", () -> served(ticket));
    assertThat(own.drain()).isEmpty();
  }

  @Test
  void aUsernameIsOneUsersWhateverItsCaseAndIsFreeOnceGivenUp() {
    String old = usernameOf(ada);
    String shouted = old.toUpperCase(Locale.ROOT);
    assertRefused("username_taken", () -> bob.profile().update(NOTHING.withUsername(shouted)));
    assertThat(ada.profile().update(NOTHING.withUsername(shouted)).user().username())
        .isEqualTo(shouted);

    ada.profile().update(NOTHING.withUsername(tag).withDisplayName("Zoë" + tag));
    bob.profile().update(NOTHING.withUsername(old));

    assertThat(cy.people().search(old, PageRequest.all()).items())
        .extracting(User::id)
        .containsExactly(bob.id());
    assertThat(cy.people().search("zoe" + tag, PageRequest.all()).items())
        .extracting(User::id)
        .containsExactly(ada.id());
    assertThat(cy.messages().send(roomWith(bob, cy), "@" + tag + " @" + old).mentions())
        .containsExactly(ada.id(), bob.id());
  }

  @Test
  void ofThoseWhoTakeAUsernameAtOnceOneGetsIt() {
    var rivals = List.of(ada, bob, cy);
    for (int round = 0; round < Race.scaled(3); round++) {
      var update = NOTHING.withUsername(tag + round);

      assertThat(Race.run(3, i -> outcomeOf(() -> rivals.get(i).profile().update(update))))
          .containsExactlyInAnyOrder(ACCEPTED, "username_taken", "username_taken");
    }
  }

  @Test
  void anUploadedAvatarIsKeptWhileItIsWorn() {
    var first = upload(ada);
    ada.profile().update(NOTHING.withAvatarUrl(avatarUrl(first)));
    ada.profile().update(NOTHING.withBio("another field"));
    site.clock().advance(Duration.ofDays(2));
    ada.profile().update(NOTHING.withAvatarUrl(avatarUrl(first)));
    awaitSweep();
    assertThat(served(first)).isEqualTo(picture);

    var second = upload(ada);
    ada.profile().update(NOTHING.withAvatarUrl(avatarUrl(second)));
    assertRefused("avatar_not_found", () -> served(first));
    awaitErased(first.id());

    ada.profile().update(NOTHING.withAvatarUrl(null));
    awaitErased(second.id());
  }

  @Test
  void aChangeIsToldOnceToOwnDevicesAndToThoseWhoShareAConversation() {
    roomWith(bob);
    ada.conversations().direct(bob.id());
    cy.rooms().leave(roomWith(cy));
    var told = List.of(passiveTap(ada), passiveTap(ada), passiveTap(bob));
    var former = passiveTap(cy);

    var user = ada.profile().update(NOTHING.withBio("new")).user();
    tick();
    assertThat(ada.profile().update(NOTHING.withBio("new")).user())
        .as("the same again")
        .isEqualTo(user);

    told.forEach(tap -> assertThat(tap.drain()).containsExactly(Event.UserUpdated.of(user)));
    assertThat(former.drain()).isEmpty();
  }

  @Test
  void aSettingThatChangesNothingInSightIsToldOnlyToOwnDevices() {
    roomWith(bob);
    var own = passiveTap(ada);
    var other = passiveTap(bob);
    tick();

    var user = ada.profile().update(NOTHING.withInvitesFrom(Circle.NOBODY)).user();

    assertThat(own.drain()).containsExactly(Event.UserUpdated.of(user));
    assertThat(other.drain()).isEmpty();
  }

  @Test
  void aChangeTravelsThroughARoomOf100ButNotOf101() {
    var crowd = Race.run(98, i -> site.newActor("extra").id());
    var room = ada.rooms().create(NewRoom.named("crowd").withMembers(crowd)).id();
    bob.rooms().join(room);
    var tap = passiveTap(bob);

    ada.profile().update(NOTHING.withBio("among 100"));
    cy.rooms().join(room);
    ada.profile().update(NOTHING.withBio("among 101"));

    assertThat(biosToldTo(tap)).containsExactly("among 100");
  }

  @Test
  void aChannelsPlainMembersHearOfItsStaffButNotOfEachOther() {
    ada.rooms()
        .create(
            NewRoom.named("news")
                .withKind(ConversationKind.CHANNEL)
                .withMembers(List.of(bob.id(), cy.id())));
    var owner = passiveTap(ada);
    var reader = passiveTap(cy);

    ada.profile().update(NOTHING.withBio("owner"));
    bob.profile().update(NOTHING.withBio("reader"));

    assertThat(biosToldTo(owner)).containsExactly("owner", "reader");
    assertThat(biosToldTo(reader)).containsExactly("owner");
  }

  private static List<String> biosToldTo(Tap tap) {
    return tap.drain(Event.UserUpdated.class).stream()
        .map(event -> event.user().bio().orElseThrow())
        .toList();
  }

  private void assertEachInvalid(
      String field, Function<String, ProfileUpdate> update, String... values) {
    Stream.concat(Stream.of(values), UNSTORABLE.stream())
        .forEach(value -> assertInvalid(field, () -> ada.profile().update(update.apply(value))));
  }

  private static String avatarUrl(UploadTicket ticket) {
    return ticket.avatarUrl().orElseThrow().toString();
  }

  private byte[] served(UploadTicket ticket) {
    String url = avatarUrl(ticket);
    return read(parlor().fileLinks().avatar(url.substring(url.lastIndexOf('/') + 1)));
  }
}
