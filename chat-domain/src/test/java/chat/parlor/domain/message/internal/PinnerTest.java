package chat.parlor.domain.message.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertRefused;
import static chat.parlor.domain.Samples.room;
import static chat.parlor.domain.Samples.seat;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PinnerTest {
  private final Pinner pinner = new Pinner(seat(ADA, Role.ADMIN));
  private final Message message = message().build();
  private final Message pinned = message().pinnedAt(NOW).pinnedBy(ADA).build();

  @Test
  void aConversationHolds250PinsAndRepeatingOneIsStillHarmless() {
    var full = Collections.nCopies(250, pinned);

    assertThat(pinner.pin(message, full, 249, NOW)).isPresent();
    assertRefused("too_many_pins", () -> pinner.pin(message, full, 250, NOW));
    assertThat(pinner.pin(pinned, full, 250, NOW)).isEmpty();
  }

  @Test
  void aPinIsLaterThanTheOthersEvenIfTheClockHasSteppedBack() {
    var change = pinner.pin(message, List.of(pinned), 1, NOW.minusSeconds(60)).orElseThrow();

    assertThat(change.message().pinnedAt()).contains(NOW.plusNanos(1_000));
  }

  private static Message.Builder message() {
    return Message.builder()
        .id(new MessageId(new UUID(3, 1)))
        .conversationId(room().build().id())
        .senderId(BOB)
        .content("rules")
        .createdAt(NOW);
  }
}
