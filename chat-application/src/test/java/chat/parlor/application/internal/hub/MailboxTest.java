package chat.parlor.application.internal.hub;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.monitor.GuardedMonitor;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class MailboxTest {
  private final UserId user = new UserId(UUID.randomUUID());
  private final Event event = Event.Typing.of(new ConversationId(UUID.randomUUID()), user);
  private final Hub hub =
      new Hub(Runnable::run, Instant::now, new GuardedMonitor(null, Runnable::run));

  @Test
  void afterOneEventIsRefusedASmallerOneIsTooSoThatNoHoleIsDelivered() {
    var mailbox = hub.mailbox(user, false, ignored -> {});

    assertThat(mailbox.offer(event, 3_999_000)).isTrue();
    assertThat(mailbox.offer(event, 5_000)).isFalse();
    assertThat(mailbox.offer(event, 1)).isFalse();
  }

  @Test
  void whatAListenerThrowsIsLoggedWithoutItsWords() {
    var log = new StringWriter();
    var logger = Logger.getLogger(Mailbox.class.getName());
    logger.setFilter(
        entry -> {
          entry.getThrown().printStackTrace(new PrintWriter(log));
          return false;
        });
    var mailbox =
        hub.mailbox(
            user,
            false,
            ignored -> {
              throw new ArithmeticException("a private remark");
            });
    try {
      hub.update(
          audience ->
              audience.attach(
                  mailbox,
                  List.of(),
                  new Exposure(mailbox.user(), Privacy.builder().build(), Set.of(), Set.of())));
      mailbox.offer(event, 0);
      hub.update(audience -> audience.courier().wake(mailbox));
    } finally {
      logger.setFilter(null);
    }

    assertThat(mailbox.isOpen()).isFalse();
    assertThat(log.toString())
        .contains("ArithmeticException", "MailboxTest")
        .doesNotContain("private");
  }
}
