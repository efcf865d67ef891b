package chat.parlor.testkit.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The feed of what concerns a user. */
public abstract class NotificationBehaviour extends Behaviour {
  private static final PreferenceUpdate MUTE = PreferenceUpdate.empty().withMuted(true);
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob);
  }

  @Test
  void eachThingIsListedOnceNewestFirstAsTheFirstKindThatFits() {
    var question = bob.messages().send(room, "anyone?").id();
    var plain = post(draft(room, "plain"));
    var reply = post(draft(room, "reply").withReplyTo(question));
    tick();
    var invitation = ada.invitations().invite(privateRoom(), bob.id()).invitation();
    var both = post(draft(room, "@" + usernameOf(bob)).withReplyTo(question));
    var direct = post(Draft.of(Target.user(bob.id()), "psst"));
    var aside = post(draft(room, "to myself").withReplyTo(plain.id()));
    restart();

    var feed = feed(2);

    assertThat(feed)
        .extracting(Notification::kind, Notification::number, Notification::createdAt)
        .containsExactly(
            tuple(Notification.Kind.MESSAGE, aside.number(), aside.createdAt()),
            tuple(Notification.Kind.MESSAGE, direct.number(), direct.createdAt()),
            tuple(Notification.Kind.MENTION, both.number(), both.createdAt()),
            tuple(Notification.Kind.INVITATION, invitation.number(), invitation.createdAt()),
            tuple(Notification.Kind.REPLY, reply.number(), reply.createdAt()),
            tuple(Notification.Kind.MESSAGE, plain.number(), plain.createdAt()));
    assertThat(feed.get(1).message()).contains(direct);
    assertThat(feed.get(3))
        .returns(invitation.roomId(), Notification::conversationId)
        .returns(Optional.of(invitation), one -> one.invitation().map(InvitationView::invitation))
        .returns(Optional.empty(), Notification::message);
    Pages.assertRefusesBadCursors(bob.notifications()::list);
  }

  @Test
  void mutingLeavesOnlyMentionsAndReplies() {
    var question = bob.messages().send(room, "anyone?").id();
    bob.conversations().setPreferences(room, MUTE);
    var plain = post(draft(room, "plain"));
    post(draft(room, "aside").withReplyTo(plain.id()));
    post(draft(room, "reply").withReplyTo(question));
    post(draft(room, "@" + usernameOf(bob)));
    post(draft(room, "both @" + usernameOf(bob)).withReplyTo(question));
    bob.messages().send(draft(room, "my own").withReplyTo(question));

    assertThat(feed(1))
        .extracting(Notification::kind)
        .containsExactly(
            Notification.Kind.MENTION, Notification.Kind.MENTION, Notification.Kind.REPLY);
    bob.conversations().setPreferences(room, MUTE.withMuted(false));
    assertThat(feed(1)).hasSize(5);
  }

  @Test
  void theReadMarkerDecidesWhatIsRead() {
    sendMany(ada, room, 3);

    bob.conversations().markRead(room, 2);

    assertThat(feed(5)).extracting(Notification::isRead).containsExactly(false, true, true);
  }

  @Test
  void itFollowsEditsAndDeletions() {
    var question = bob.messages().send(room, "anyone?").id();
    var edited = post(draft(room, "secret @" + usernameOf(bob)).withReplyTo(question));
    var deleted =
        List.of(
            post(draft(room, "secret")),
            post(draft(room, "secret").withReplyTo(question)),
            post(draft(room, "secret @" + usernameOf(bob))));

    var harmless = ada.messages().edit(edited.id(), "harmless");
    deleted.forEach(message -> ada.messages().delete(message.id()));

    for (boolean muted : List.of(false, true)) {
      bob.conversations().setPreferences(room, MUTE.withMuted(muted));
      assertThat(feed(1))
          .extracting(Notification::kind, Notification::message)
          .containsExactly(tuple(Notification.Kind.REPLY, Optional.of(harmless)));
    }
  }

  @Test
  void nothingIsThereFromARoomThatOneHasLeftOrFromBeforeJoining() {
    var question = bob.messages().send(room, "anyone?").id();
    post(draft(room, "while in").withReplyTo(question));
    ada.rooms().remove(room, bob.id());
    post(draft(room, "while out").withReplyTo(question));
    assertThat(feed(5)).isEmpty();

    bob.rooms().join(room);
    var after = post(draft(room, "back in"));

    assertThat(feed(5)).extracting(Notification::number).containsExactly(after.number());
  }

  @Test
  void pagesMergeManyConversationsInTheOrderOfTime() {
    var rooms = Stream.generate(() -> roomWith(bob)).limit(12).toList();
    bob.conversations().setPreferences(rooms.get(0), MUTE);
    var random = new Random(4);
    var newestFirst = new ArrayDeque<Long>();
    for (int i = 0; i < 40; i++) {
      var next = rooms.get(random.nextInt(rooms.size()));
      boolean mention = i % 3 == 0;
      var message = post(draft(next, mention ? "@" + usernameOf(bob) : "hi"));
      if (mention || !next.equals(rooms.get(0))) newestFirst.push(message.number());
    }

    for (int limit : List.of(1, 7, 100)) {
      assertThat(feed(limit))
          .extracting(Notification::number)
          .containsExactlyElementsOf(newestFirst);
    }
  }

  @Test
  void whatArrivesWithinOneTickOrAsTheClockStepsBackIsListedOnce() {
    var numbers = new ArrayList<Long>();
    var rooms = Stream.generate(() -> roomWith(bob)).limit(4).toList();
    for (int round = 0; round < 2; round++) {
      for (var each : rooms) {
        sendMany(ada, each, 2).forEach(message -> numbers.add(message.number()));
        numbers.add(ada.invitations().invite(privateRoom(), bob.id()).invitation().number());
      }
      site.clock().advance(Duration.ofSeconds(round == 0 ? -5 : 5));
    }

    var whole = feed(100).stream().map(Notification::number).toList();

    assertThat(whole).containsExactlyInAnyOrderElementsOf(numbers);
    for (int limit : List.of(1, 5)) {
      assertThat(feed(limit)).extracting(Notification::number).isEqualTo(whole);
    }
  }

  @Test
  void longRunsOfOnesOwnMessagesHideNothingAndShortenNoPage() {
    var other = roomWith(bob);
    var oldest = post(draft(other, "oldest"));
    var first = post(draft(room, "first"));
    sendMany(bob, room, 300);
    var second = post(draft(room, "second"));
    sendMany(bob, room, 300);
    tick();
    sendMany(bob, other, 3);

    for (int limit : List.of(1, 2, 3)) {
      assertThat(feed(limit))
          .extracting(Notification::number)
          .containsExactly(second.number(), first.number(), oldest.number());
    }
  }

  @Test
  void aMutedRoomGivesAllItsMentionsHoweverManyAndHoweverBuried() {
    bob.conversations().setPreferences(room, MUTE);
    var mentions = sendAll(ada, Collections.nCopies(210, draft(room, "@" + usernameOf(bob))));
    sendMany(ada, room, 120);

    assertThat(feed(100))
        .extracting(one -> one.message().orElseThrow().seq())
        .doesNotHaveDuplicates()
        .hasSameSizeAs(mentions)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  /** Ada sends it, a second after whatever came before. */
  private Message post(Draft draft) {
    tick();
    return ada.messages().send(draft).message();
  }

  private List<Notification> feed(int limit) {
    return Pages.walk(limit, bob.notifications()::list);
  }
}
