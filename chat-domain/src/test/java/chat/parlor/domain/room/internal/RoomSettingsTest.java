package chat.parlor.domain.room.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.direct;
import static chat.parlor.domain.Samples.room;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.Conversation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RoomSettingsTest {
  @Test
  void aNewRoomIsEmptyAndHasATrimmedName() {
    var made =
        RoomSettings.checked(
            RoomSettings.blank(direct().id(), 7, ADA, NOW).toBuilder()
                .name(" general ")
                .description(" talk ")
                .isPublic(false)
                .build(),
            1);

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
    assertThat(checked("😀".repeat(100) + " ", null).name()).contains("😀".repeat(100));
    assertInvalid("name", () -> checked("x".repeat(101), null));
    assertInvalid("name", () -> checked(" ", null));
  }

  @Test
  void aDescriptionHasAtMost1000Characters() {
    assertThat(checked("x", "x".repeat(1_000)).description().orElseThrow()).hasSize(1_000);
    assertInvalid("description", () -> checked("x", "x".repeat(1_001)));
  }

  private static Conversation checked(String name, @Nullable String description) {
    return RoomSettings.checked(room().name(name).description(description).build(), 3);
  }
}
