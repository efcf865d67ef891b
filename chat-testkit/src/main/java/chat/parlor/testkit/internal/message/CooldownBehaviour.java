package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.message.Forward;
import chat.parlor.domain.Refusal;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The optional wait before saying the same again. */
public abstract class CooldownBehaviour extends Behaviour {
  private static final Duration COOLDOWN = Duration.ofSeconds(10);

  @Test
  void aRepeatWaitsOutTheCooldownEvenAcrossARestart() {
    var room = roomWith(bob);
    ada.messages().send(room, "hello");
    ada.messages().send(room, "hello");
    site.clock().advance(Duration.ofSeconds(4));

    try (var strict = site.builder().repeatCooldown(COOLDOWN).build()) {
      var adas = strict.as(ada.id()).messages();
      strict.as(bob.id()).messages().send(room, "hello");

      assertThatThrownBy(() -> adas.send(room, "hello"))
          .isInstanceOfSatisfying(
              Refusal.class,
              refusal -> {
                assertThat(refusal.code()).isEqualTo("repeated_message");
                assertThat(refusal.retryAfter().orElseThrow().toSeconds()).isBetween(6L, 7L);
              });
      site.clock().advance(Duration.ofSeconds(7));
      assertThat(adas.send(room, "hello").seq()).isEqualTo(4);
    }
  }

  @Test
  void onlyANewMessageThatRepeatsTheLastIsRefused() {
    var room = roomWith();
    var other = roomWith();

    try (var strict = site.builder().repeatCooldown(COOLDOWN).build()) {
      var adas = strict.as(ada.id()).messages();
      var keyed = draft(room, "yes").withClientId("1");
      var first = adas.sendAsync(keyed);
      var twin = adas.sendAsync(draft(room, "yes").withClientId("2"));
      var id = Waits.result(first).message().id();

      assertRefused("repeated_message", () -> Waits.result(twin));
      assertThat(adas.send(keyed).isRetry()).isTrue();
      adas.send(other, "yes");
      adas.forward(Forward.of(id, List.of(room)));
      var reply = adas.send(draft(room, "yes").withReplyTo(id)).message();
      adas.delete(reply.id());
      assertThat(adas.send(draft(room, "yes").withReplyTo(id)).message().seq()).isEqualTo(4);
    }
  }
}
