package chat.parlor.jdbi;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.event.Event;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.EventRecorder;
import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.function.UnaryOperator;

/** Two Parlors on one PostgreSQL, with Ada and Bob in a room. */
final class Nodes implements AutoCloseable {
  final HikariDataSource pool = TestPostgres.pool(TestPostgres.newUrl(), 12);
  final Chat one;
  final Chat other;

  Nodes(UnaryOperator<Parlor.Builder> setUp) {
    one = Chat.on(setUp.apply(Parlor.builder().storage(JdbiStorage.of(pool))));
    other = Chat.on(setUp.apply(Parlor.builder().storage(JdbiStorage.of(pool))));
  }

  static EventRecorder listen(Actor actor) {
    var events = new EventRecorder();
    actor.subscribe(events);
    return events;
  }

  static void awaitText(EventRecorder events, String text) {
    events.awaitEvent(Event.MessageCreated.class, event -> event.message().content().equals(text));
  }

  static List<String> texts(EventRecorder events) {
    return events.events(Event.MessageCreated.class).stream()
        .map(event -> event.message().content())
        .toList();
  }

  UserId newUser(String name) {
    return one.parlor().users().ensure("id:" + name, name).id();
  }

  @Override
  public void close() {
    one.close();
    other.close();
    pool.close();
  }
}
