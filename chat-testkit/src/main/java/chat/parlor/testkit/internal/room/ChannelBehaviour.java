package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Tap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Only staff post in a channel, and its plain members learn nothing of one another. */
public abstract class ChannelBehaviour extends Behaviour {
  private ConversationId channel;

  @BeforeEach
  void createChannel() {
    var settings = NewRoom.named("news").withKind(ConversationKind.CHANNEL);
    channel = ada.rooms().create(settings.withMembers(List.of(bob.id(), cy.id()))).id();
  }

  @Test
  void aRoomBecomesAChannelAndBack() {
    var room = roomWith(bob, cy);
    var old = bob.messages().send(room, "while I could");

    become(room, ConversationKind.CHANNEL);
    assertRefused("not_allowed", () -> bob.messages().send(room, "hi"));
    assertRefused("not_allowed", () -> bob.messages().edit(old.id(), "a post by the back door"));
    assertRefused("not_allowed", () -> bob.rooms().members(room, PageRequest.all()));
    ada.messages().send(Draft.of(Target.room(room), "news"));

    become(room, ConversationKind.ROOM);
    assertThat(bob.messages().send(room, "again").seq()).isEqualTo(3);
    assertThat(bob.rooms().members(room, PageRequest.all()).items()).hasSize(3);
  }

  @Test
  void theRightToPostComesAndGoesWithTheRole() {
    ada.rooms().setRole(channel, bob.id(), Role.ADMIN);
    bob.messages().send(channel, "as an admin");
    ada.rooms().setRole(channel, bob.id(), Role.MEMBER);

    assertRefused("not_allowed", () -> bob.messages().send(channel, "no longer"));
    assertThat(transcript(cy, channel)).extracting(Message::content).containsExactly("as an admin");
  }

  @Test
  void theComingsAndGoingsOfPlainMembersAreToldOnlyToStaffAndThemselves() {
    var dee = site.newActor("dee");
    long since = rev(bob, channel);
    var staff = passiveTap(ada);
    var plain = passiveTap(bob);
    var own = passiveTap(dee);

    dee.rooms().join(channel);
    dee.rooms().leave(channel);
    ada.rooms().ban(channel, cy.id());
    var news = ada.messages().send(channel, "news");

    assertThat(staff.drainTypes())
        .containsExactly(
            Event.MemberJoined.class,
            Event.MemberLeft.class,
            Event.MemberLeft.class,
            Event.MessageCreated.class);
    assertThat(own.drainTypes()).containsExactly(Event.MemberJoined.class, Event.MemberLeft.class);
    assertThat(plain.drain()).containsExactly(Event.MessageCreated.of(news));
    assertThat(rolesCaughtUpBy(bob, since)).isEmpty();
    assertThat(rolesCaughtUpBy(ada, since)).containsOnlyKeys(dee.id(), cy.id());
  }

  @Test
  void catchingUpInSmallPagesStepsOverThoseWhoAreNotToBeSeen() {
    for (int i = 0; i < 5; i++) site.newActor("extra").rooms().join(channel);
    var news = ada.messages().send(channel, "news");

    var pages = Pages.changes(bob, channel, 0, 1);

    assertThat(pages)
        .flatExtracting(Changes::members)
        .extracting(member -> member.user().id())
        .containsExactly(ada.id(), bob.id());
    assertThat(pages).flatExtracting(Changes::messages).containsExactly(news);
  }

  @Test
  void signalsPassBetweenStaffAndMembersButNotAmongMembers() {
    var staff = passiveTap(ada);
    var plain = passiveTap(bob);

    visit(channel, cy);
    assertThat(signalsTo(plain)).isEmpty();
    assertThat(signalsTo(staff)).containsExactly("presence", "receipt", "presence");

    visit(channel, ada);
    assertThat(signalsTo(plain)).containsExactly("presence", "receipt", "presence");
  }

  @Test
  void onlyThoseWhoMayPostAreSeenTyping() {
    var plain = passiveTap(bob);

    assertRefused("not_allowed", () -> cy.conversations().typing(channel));
    ada.conversations().typing(channel);

    assertThat(plain.drain()).containsExactly(Event.Typing.of(channel, ada.id()));
  }

  @Test
  void aPlainMembersOwnDevicesGetTheirReceipts() {
    ada.messages().send(channel, "news");
    var own = passiveTap(bob);

    bob.conversations().markRead(channel, 1);

    assertThat(own.drainTypes()).containsExactly(Event.Receipt.class);
  }

  @Test
  void anOpenSubscriptionGainsAndLosesSightWithItsUsersRole() {
    var tap = passiveTap(bob);

    ada.rooms().setRole(channel, bob.id(), Role.ADMIN);
    visit(channel, cy);
    assertThat(signalsTo(tap)).containsExactly("presence", "receipt", "presence");
    site.newActor("dee").rooms().join(channel);
    assertThat(tap.drainTypes()).containsExactly(Event.MemberJoined.class);

    ada.rooms().setRole(channel, bob.id(), Role.MEMBER);
    visit(channel, cy);
    cy.rooms().leave(channel);
    assertThat(tap.drainTypes())
        .containsExactly(Event.MemberUpdated.class, Event.MessageCreated.class);
  }

  @Test
  void aMemberIsSeenForAsLongAsTheyAreStaff() {
    var tap = passiveTap(bob);
    passiveTap(cy);

    ada.rooms().setRole(channel, cy.id(), Role.ADMIN);
    assertThat(tap.drainTypes()).containsExactly(Event.MemberUpdated.class);
    visit(channel, cy);
    assertThat(signalsTo(tap)).containsExactly("presence", "receipt", "presence");

    ada.rooms().setRole(channel, cy.id(), Role.MEMBER);
    assertThat(tap.drainTypes()).containsExactly(Event.MemberUpdated.class);
    visit(channel, cy);
    assertThat(signalsTo(tap)).isEmpty();
  }

  @Test
  void anOpenSubscriptionLosesAndGainsSightWithTheKind() {
    var room = roomWith(bob, cy);
    var tap = passiveTap(bob);

    become(room, ConversationKind.CHANNEL);
    visit(room, cy);
    site.newActor("dee").rooms().join(room);
    assertThat(tap.drainTypes())
        .containsExactly(Event.ConversationUpdated.class, Event.MessageCreated.class);

    become(room, ConversationKind.ROOM);
    visit(room, cy);
    assertThat(signalsTo(tap)).containsExactly("presence", "receipt", "presence");
  }

  @Test
  void oneWhoWasAwayLearnsOfPromotionsAndDemotions() {
    long since = rev(bob, channel);
    long promoted = ada.rooms().setRole(channel, cy.id(), Role.ADMIN).membership().rev();
    assertThat(rolesCaughtUpBy(bob, since)).containsOnly(entry(cy.id(), Role.ADMIN));

    ada.rooms().setRole(channel, cy.id(), Role.MEMBER);
    restart();
    assertThat(rolesCaughtUpBy(bob, promoted)).containsOnly(entry(cy.id(), Role.MEMBER));
  }

  @Test
  void oneWhoWasDemotedWhileAwayCatchesUpAsAPlainMember() {
    long since = ada.rooms().setRole(channel, bob.id(), Role.ADMIN).membership().rev();
    site.newActor("dee").rooms().join(channel);
    ada.rooms().setRole(channel, bob.id(), Role.MEMBER);

    assertThat(rolesCaughtUpBy(bob, since)).containsOnly(entry(bob.id(), Role.MEMBER));
  }

  @Test
  void noRefusalTellsAPlainMemberWhoElseIsIn() {
    var outsider = site.newActor("dee").id();

    for (var user : List.of(cy.id(), outsider)) {
      assertRefused("not_allowed", () -> bob.rooms().remove(channel, user));
      assertRefused("not_allowed", () -> bob.rooms().ban(channel, user));
      assertRefused("not_allowed", () -> bob.rooms().add(channel, user));
      assertRefused("not_allowed", () -> bob.rooms().setRole(channel, user, Role.MEMBER));
      assertRefused("not_allowed", () -> bob.invitations().invite(channel, user));
    }
  }

  private void become(ConversationId room, ConversationKind kind) {
    ada.rooms().update(room, RoomUpdate.empty().withKind(kind));
  }

  /** Comes online, reads a new message of Ada's, and goes. */
  private void visit(ConversationId room, Actor visitor) {
    long seq = ada.messages().send(room, "news").seq();
    var subscription = visitor.subscribe(event -> {});
    visitor.conversations().markRead(room, seq);
    subscription.close();
    Waits.eventually(() -> assertThat(ada.people().presence(visitor.id()).isOnline()).isFalse());
  }

  private static List<String> signalsTo(Tap tap) {
    return tap.drain().stream()
        .filter(event -> event instanceof Event.Receipt || event instanceof Event.PresenceChanged)
        .map(event -> event instanceof Event.Receipt ? "receipt" : "presence")
        .toList();
  }

  private Map<UserId, Role> rolesCaughtUpBy(Actor actor, long since) {
    return actor.conversations().changes(channel, since).members().stream()
        .map(Member::membership)
        .collect(Collectors.toMap(Membership::userId, Membership::role));
  }
}
