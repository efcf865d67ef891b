package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.listen;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.user.Circle;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import org.junit.jupiter.api.Test;

/** Who is online, across two nodes. */
class SharedPresenceTest extends OnASwitchboard {
  @Test
  void aUserIsOnlineUntilTheirLastNodeLetsGo() {
    var events = hearing(other.bob());
    var ada = one.ada().id();
    var first = one.ada().subscribe(new EventRecorder());
    events.awaitEvent(Event.PresenceChanged.class);
    assertThat(other.bob().people().presence(ada).isOnline()).isTrue();
    assertThat(other.bob().people().searchOnline("ada", PageRequest.first()).items()).hasSize(1);
    assertThat(other.bob().conversations().get(one.room()).onlineCount()).isEqualTo(2);
    assertThat(other.parlor().administration().statistics().usersOnline()).isEqualTo(2);

    var second = other.ada().subscribe(new EventRecorder());
    assertThat(other.bob().conversations().get(one.room()).onlineCount()).isEqualTo(2);
    second.close();
    assertThat(other.bob().people().presence(ada).isOnline()).isTrue();
    first.close();

    var left =
        events.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline());
    assertThat(left.presence().lastSeen()).isPresent();
    assertThat(other.bob().people().presence(ada)).isEqualTo(left.presence());
  }

  @Test
  void presenceThatIsHiddenOnOneNodeIsHiddenOnTheOther() {
    var events = hearing(other.bob());
    listen(one.ada());
    events.awaitEvent(Event.PresenceChanged.class);

    one.ada().profile().update(ProfileUpdate.empty().withLastSeenShownTo(Circle.NOBODY));

    var hidden =
        events.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline());
    assertThat(hidden.presence().lastSeen()).isEmpty();
    assertThat(other.bob().people().presence(one.ada().id())).isEqualTo(hidden.presence());
    assertThat(other.bob().people().searchOnline("ada", PageRequest.first()).items()).isEmpty();
    assertThat(other.bob().conversations().get(one.room()).onlineCount()).isEqualTo(1);
  }

  @Test
  void aJoinerWhoIsOnlineOnAnotherNodeIsShownSo() {
    var events = hearing(other.bob());
    var cleo = one.parlor().as(nodes.newUser("cleo"));
    listen(cleo);
    Waits.until(() -> other.bob().people().presence(cleo.id()).isOnline());

    assertThat(other.ada().rooms().add(one.room(), cleo.id()).presence().isOnline()).isTrue();

    events.awaitEvent(
        Event.PresenceChanged.class,
        event -> event.userId().equals(cleo.id()) && event.presence().isOnline());
  }

  @Test
  void theUsersOfANodeThatStopsGoOffline() {
    var events = hearing(other.bob());
    listen(one.ada());
    events.awaitEvent(Event.PresenceChanged.class);

    one.close();

    events.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline());
  }
}
