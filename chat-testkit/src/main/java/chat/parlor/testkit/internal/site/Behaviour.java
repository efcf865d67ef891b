package chat.parlor.testkit.internal.site;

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
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** What each test starts with: a running Parlor that it shares, and three users that are new. */
public abstract class Behaviour {
  public static final String PASSWORD = "correct horse";

  /** Text that no database could give back as it was given. */
  protected static final List<String> UNSTORABLE = List.of("a\0b", "a\ud83d", "\ude00a");

  protected final String tag = Site.newTag();
  protected final UserId nobody = new UserId(UUID.randomUUID());
  protected final ConversationId nowhere = new ConversationId(UUID.randomUUID());
  private final List<Tap> taps = new ArrayList<>();
  protected Site site;
  protected Actor ada;
  protected Actor bob;
  protected Actor cy;

  @BeforeEach
  protected final void arrive(Site shared) {
    site = shared;
    ada = shared.newActor("ada");
    bob = shared.newActor("bob");
    cy = shared.newActor("cy");
  }

  @AfterEach
  final void closeTaps() {
    taps.forEach(Tap::close);
  }

  protected final Parlor parlor() {
    return site.parlor();
  }

  protected final void restart() {
    site.stop();
    ada = parlor().as(ada.id());
    bob = parlor().as(bob.id());
    cy = parlor().as(cy.id());
  }

  protected final Instant now() {
    return site.clock().instant();
  }

  /** Moves the clock on by a second, and gives the new time. */
  protected final Instant tick() {
    return site.clock().advance(Duration.ofSeconds(1));
  }

  /** A public room of Ada's that the others have joined. */
  protected final ConversationId roomWith(Actor... others) {
    var room = ada.rooms().create("general").id();
    for (var other : others) other.rooms().join(room);
    return room;
  }

  /** A private room with only Ada in it. */
  protected final ConversationId privateRoom() {
    return ada.rooms().create(NewRoom.named("secret " + tag).withPublic(false)).id();
  }

  protected final Tap tap(Actor actor) {
    return tap(actor, SubscriptionOptions.defaults());
  }

  protected final Tap tap(Actor actor, SubscriptionOptions options) {
    var tap = new Tap(actor, options);
    taps.add(tap);
    return tap;
  }

  /** A tap that leaves its user offline, so that no presence comes among the events. */
  protected final Tap passiveTap(Actor actor) {
    return tap(actor, SubscriptionOptions.defaults().withPassive(true));
  }

  public static String usernameOf(Actor actor) {
    return actor.people().get(actor.id()).username();
  }

  public static Draft draft(ConversationId conversation, String content) {
    return Draft.of(Target.conversation(conversation), content);
  }

  /** Sends "m1", "m2" and so on, without waiting between them. */
  protected static List<Message> sendMany(Actor sender, ConversationId conversation, int count) {
    return sendAll(
        sender,
        IntStream.rangeClosed(1, count).mapToObj(i -> draft(conversation, "m" + i)).toList());
  }

  public static List<Message> sendAll(Actor sender, List<Draft> drafts) {
    var futures = drafts.stream().map(sender.messages()::sendAsync).toList();
    return futures.stream().map(future -> Waits.result(future).message()).toList();
  }

  /** The whole history, oldest first. */
  public static List<Message> transcript(Actor reader, ConversationId conversation) {
    return reader
        .messages()
        .history(
            Target.conversation(conversation),
            HistoryQuery.all().withAfterSeq(0),
            PageRequest.all())
        .items();
  }

  protected static long unread(Actor reader, ConversationId conversation) {
    return reader.conversations().get(conversation).unreadCount();
  }

  public static long rev(Actor reader, ConversationId conversation) {
    return reader.conversations().get(conversation).conversation().rev();
  }

  protected static List<Long> range(long first, long last) {
    return LongStream.rangeClosed(first, last).boxed().toList();
  }
}
