package chat.parlor.testkit.internal.site;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.testkit.EventRecorder;
import java.util.List;

/** A subscription that can tell all that it has been sent, and so also what it has not. */
public final class Tap implements AutoCloseable {
  private final EventRecorder recorder = new EventRecorder();
  private final Actor actor;
  private final ConversationId markers;
  private final Subscription subscription;
  private int drained;

  public Tap(Actor actor, SubscriptionOptions options) {
    this.actor = actor;
    markers = markerRoomOf(actor);
    subscription = actor.subscribe(recorder, options);
  }

  public EventRecorder recorder() {
    return recorder;
  }

  public boolean isOpen() {
    return subscription.isOpen();
  }

  /** The events since the last drain. A marker is sent behind them, so that none is on its way. */
  public List<Event> drain() {
    var marker = Event.MessageCreated.of(actor.messages().send(markers, "marker"));
    recorder.awaitEvent(Event.MessageCreated.class, marker::equals);
    var all = recorder.events();
    int start = drained;
    drained = all.indexOf(marker) + 1;
    return all.subList(start, drained).stream().filter(event -> !isMarker(event)).toList();
  }

  public <E extends Event> List<E> drain(Class<E> type) {
    return drain().stream().filter(type::isInstance).map(type::cast).toList();
  }

  public List<Class<?>> drainTypes() {
    return drain().stream().<Class<?>>map(Object::getClass).toList();
  }

  /** Drains, and keeps the changes that take a rev. */
  public List<Change> drainChanges() {
    return Change.among(drain());
  }

  @Override
  public void close() {
    subscription.close();
  }

  private boolean isMarker(Event event) {
    return event instanceof Event.MessageCreated created
        && created.message().conversationId().equals(markers);
  }

  /** A user's taps share one, so that each knows the others' markers for what they are. */
  private static ConversationId markerRoomOf(Actor actor) {
    return actor.rooms().list(PageRequest.all()).items().stream()
        .filter(room -> room.name().equals("markers"))
        .findFirst()
        .orElseGet(() -> actor.rooms().create(NewRoom.named("markers").withPublic(false)))
        .id();
  }
}
