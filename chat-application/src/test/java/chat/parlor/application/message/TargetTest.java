package chat.parlor.application.message;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TargetTest {
  private final UUID one = UUID.randomUUID();
  private final UUID other = UUID.randomUUID();

  @Test
  void targetsThatNameTheSameInTheSameWayAreEqual() {
    assertThat(targets()).isEqualTo(targets()).hasSameHashCodeAs(targets());
  }

  @Test
  void anyOthersDifferAndReadDifferently() {
    var targets = targets();
    for (var target : targets) assertThat(targets).containsOnlyOnce(target);
    assertThat(targets).map(Target::toString).doesNotHaveDuplicates();
  }

  private List<Target> targets() {
    return List.of(
        Target.conversation(new ConversationId(one)),
        Target.conversation(new ConversationId(other)),
        Target.room(new ConversationId(one)),
        Target.user(new UserId(one)),
        Target.user(new UserId(other)));
  }
}
