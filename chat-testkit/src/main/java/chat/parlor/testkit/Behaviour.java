package chat.parlor.testkit;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** What each test starts with: a running Parlor that it shares, and three users that are new. */
@ExtendWith(SiteResolver.class)
abstract class Behaviour {
  static final String PASSWORD = "correct horse";

  /** Text that no database could give back as it was given. */
  static final List<String> UNSTORABLE = List.of("a\0b", "a\ud83d", "\ude00a");

  final String tag = Site.newTag();
  final UserId nobody = new UserId(UUID.randomUUID());
  final ConversationId nowhere = new ConversationId(UUID.randomUUID());
  private final List<Tap> taps = new ArrayList<>();
  Site site;
  Actor ada;
  Actor bob;
  Actor cy;

  @BeforeEach
  final void arrive(Site shared) {
    site = shared;
    ada = shared.newActor("ada");
    bob = shared.newActor("bob");
    cy = shared.newActor("cy");
  }

  @AfterEach
  final void closeTaps() {
    taps.forEach(Tap::close);
  }

  final Parlor parlor() {
    return site.parlor();
  }

  final void restart() {
    site.stop();
    ada = parlor().as(ada.id());
    bob = parlor().as(bob.id());
    cy = parlor().as(cy.id());
  }

  final Instant now() {
    return site.clock().instant();
  }

  /** Moves the clock on by a second, and gives the new time. */
  final Instant tick() {
    return site.clock().advance(Duration.ofSeconds(1));
  }

  /** A public room of Ada's that the others have joined. */
  final ConversationId roomWith(Actor... others) {
    var room = ada.rooms().create("general").id();
    for (var other : others) other.rooms().join(room);
    return room;
  }

  /** A private room with only Ada in it. */
  final ConversationId privateRoom() {
    return ada.rooms().create(NewRoom.named("secret " + tag).withPublic(false)).id();
  }

  final Tap tap(Actor actor) {
    return tap(actor, SubscriptionOptions.defaults());
  }

  final Tap tap(Actor actor, SubscriptionOptions options) {
    var tap = new Tap(actor, options);
    taps.add(tap);
    return tap;
  }

  /** A tap that leaves its user offline, so that no presence comes among the events. */
  final Tap passiveTap(Actor actor) {
    return tap(actor, SubscriptionOptions.defaults().withPassive(true));
  }

  static String usernameOf(Actor actor) {
    return actor.people().get(actor.id()).username();
  }

  static Draft draft(ConversationId conversation, String content) {
    return Draft.of(Target.conversation(conversation), content);
  }

  /** Sends "m1", "m2" and so on, without waiting between them. */
  static List<Message> sendMany(Actor sender, ConversationId conversation, int count) {
    return sendAll(
        sender,
        IntStream.rangeClosed(1, count).mapToObj(i -> draft(conversation, "m" + i)).toList());
  }

  static List<Message> sendAll(Actor sender, List<Draft> drafts) {
    var futures = drafts.stream().map(sender.messages()::sendAsync).toList();
    return futures.stream().map(future -> Waits.result(future).message()).toList();
  }

  /** The whole history, oldest first. */
  static List<Message> transcript(Actor reader, ConversationId conversation) {
    return reader
        .messages()
        .history(
            Target.conversation(conversation),
            HistoryQuery.all().withAfterSeq(0),
            PageRequest.all())
        .items();
  }

  static long unread(Actor reader, ConversationId conversation) {
    return reader.conversations().get(conversation).unreadCount();
  }

  static long rev(Actor reader, ConversationId conversation) {
    return reader.conversations().get(conversation).conversation().rev();
  }

  static List<Long> range(long first, long last) {
    return LongStream.rangeClosed(first, last).boxed().toList();
  }
}
