package chat.parlor.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CountingTest {
  private final InFlight room = new InFlight(3);

  @Test
  void aMessageCountsOnceEveryMemberHasIt() {
    room.depart("a", 7);

    assertThat(room.arrive("a", 2)).isEmpty();
    assertThat(room.arrive("a", 1)).isEmpty();
    assertThat(room.longestWait(10)).isEqualTo(3);
    assertThat(room.arrive("a", 0)).hasValue(7);
    assertThat(room.longestWait(10)).isZero();
  }

  @Test
  void aSecondCopyOrAStrayMessageIsAFailure() {
    room.depart("a", 0);
    room.arrive("a", 1);

    assertThatThrownBy(() -> room.arrive("a", 1)).hasMessageContaining("twice");
    assertThatThrownBy(() -> room.arrive("b", 1)).hasMessageContaining("wrong room");
  }

  @Test
  void membersTakeTurnsToSend() {
    assertThat(Stream.of("a", "b", "c", "d").map(id -> room.depart(id, 0)))
        .containsExactly(0, 1, 2, 0);
  }

  @Test
  void aMessageHasAHundredBytesAndARandomUuidThatIsFoundAgain() {
    String id = Frames.newClientId();

    assertThat(Frames.CONTENT.getBytes(StandardCharsets.UTF_8)).hasSize(100);
    assertThat(Stream.generate(new Prose()::message).limit(1_000))
        .doesNotHaveDuplicates()
        .allMatch(text -> text.matches("[a-z .]{100}"));
    assertThat(UUID.fromString(id).version()).isEqualTo(4);
    assertThat(Frames.clientIdOf(Frames.send(UUID.randomUUID(), id, "text"))).isEqualTo(id);
    assertThat(Frames.clientIdOf("{\"type\":\"presence\",\"payload\":{}}")).isNull();
  }
}
