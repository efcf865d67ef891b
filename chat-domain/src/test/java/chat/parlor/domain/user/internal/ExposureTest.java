package chat.parlor.domain.user.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.BOB;
import static chat.parlor.domain.Samples.CY;
import static chat.parlor.domain.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.UserId;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ExposureTest {
  private static final Privacy OPEN = Privacy.builder().build();

  @Test
  void aListHolds5000AndWhenFullStillTakesThoseWhoAreOnIt() {
    var ada = new Exposure(ADA, OPEN, Set.of(), Set.of());
    var list = new HashSet<UserId>();
    for (int i = 0; i < 4_999; i++) list.add(new UserId(new UUID(9, i)));
    assertThatNoException().isThrownBy(() -> ada.requireRoomOn(list, BOB));

    list.add(BOB);

    assertRefused("list_full", () -> ada.requireRoomOn(list, CY));
    assertThatNoException().isThrownBy(() -> ada.requireRoomOn(list, BOB));
  }

  @Test
  void aBlockOutweighsBeingAContact() {
    var privacy =
        Privacy.builder()
            .lastSeenShownTo(Circle.CONTACTS)
            .directMessagesFrom(Circle.CONTACTS)
            .build();
    var ada = new Exposure(ADA, privacy, Set.of(BOB, CY), Set.of(BOB));

    assertThat(ada.toward(CY).showsPresence()).isTrue();
    assertThat(ada.toward(BOB).showsPresence()).isFalse();
    assertRefused("not_accepted", ada.toward(BOB)::requireOpenToMessages);
  }
}
