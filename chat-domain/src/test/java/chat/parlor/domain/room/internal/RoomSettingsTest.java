package chat.parlor.domain.room.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RoomSettingsTest {
  @Test
  void aNewRoomIsEmptyAndHasATrimmedName() {
    var made = new RoomSettings(" general ", " talk ", false).found(direct().id(), 7, ADA, NOW);

    assertThat(made)
        .isEqualTo(
            room()
                .number(7)
                .description(" talk ")
                .isPublic(false)
                .rev(0)
                .lastSeq(0)
                .memberCount(0)
                .build());
  }

  @Test
  void aNameHasOneTo100Characters() {
    assertThat(new RoomSettings("😀".repeat(100) + " ", null, true).name())
        .isEqualTo("😀".repeat(100));
    assertInvalid("name", () -> new RoomSettings("x".repeat(101), null, true));
    assertInvalid("name", () -> new RoomSettings(" ", null, true));
  }

  @Test
  void aDescriptionHasAtMost1000Characters() {
    assertThat(new RoomSettings("x", "x".repeat(1_000), true).description()).hasSize(1_000);
    assertInvalid("description", () -> new RoomSettings("x", "x".repeat(1_001), true));
  }
}
