package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.event.Event;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.TestClock;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** The test kit's clock and recorder, as the manual shows them. */
class HostToolsTest {
  @Test
  void aDirectMessageArrivesWithTheClocksTime() {
    var clock = TestClock.at(Instant.parse("2030-01-01T09:00:00Z"));
    try (var parlor = Parlor.builder().storage(JdbiStorage.inMemory()).clock(clock).build()) {
      var ada = parlor.as(parlor.users().ensure("crm:17", "ada").id());
      var bob = parlor.as(parlor.users().ensure("crm:42", "bob").id());
      var events = new EventRecorder();
      bob.subscribe(events);

      clock.advance(Duration.ofHours(1));
      ada.messages().send(bob.id(), "Coffee?");

      var message = events.awaitEvent(Event.MessageCreated.class).message();
      assertThat(message.createdAt()).isEqualTo("2030-01-01T10:00:00Z");
    }
  }
}
