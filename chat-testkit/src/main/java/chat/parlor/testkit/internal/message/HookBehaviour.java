package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.Parlor;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.MessageHook;
import chat.parlor.application.message.Submission;
import chat.parlor.application.message.Submission.Kind;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

/** A host's say in what is stored. */
public abstract class HookBehaviour extends Behaviour {
  private final List<Submission> asked = new CopyOnWriteArrayList<>();

  @Test
  void sendsEditsAndForwardsAreRewrittenAndMentionsFollowTheNewText() {
    var room = roomWith(bob);
    var source = bob.messages().send(room, "darn it");
    try (var host = hooked(it -> it.content().replace("darn", "@" + usernameOf(bob)))) {
      var adas = ada.messages();

      var sent = adas.send(room, "darn");
      var edited = adas.edit(adas.send(room, "fine").id(), "darn again");
      var copy = adas.forward(Forward.of(source.id(), List.of(room))).get(0).message();
      var intact = adas.forward(Forward.of(edited.id(), List.of(room))).get(0).message();

      String name = "@" + usernameOf(bob);
      assertThat(transcript(bob, room))
          .extracting(Message::content)
          .containsExactly("darn it", name, name + " again", name + " it", name + " again");
      assertThat(sent.mentions()).containsExactly(bob.id());
      assertThat(copy.forwardedFrom()).as("no longer Bob's words").isEmpty();
      assertThat(intact.forwardedFrom()).isPresent();
      assertThat(asked)
          .extracting(Submission::kind)
          .containsExactly(Kind.SEND, Kind.SEND, Kind.EDIT, Kind.FORWARD, Kind.FORWARD);
      assertThat(asked)
          .allMatch(
              it ->
                  it.senderId().equals(ada.id())
                      && it.conversation().orElseThrow().id().equals(room));
    }
  }

  @Test
  void aRefusalReachesTheSenderAndNothingIsStored() {
    var room = roomWith(bob);
    var open = roomWith();
    var message = ada.messages().send(room, "first");
    MessageHook hook =
        it -> {
          if (it.conversation().filter(one -> one.id().equals(open)).isPresent()) {
            return it.content();
          }
          throw Refusal.of(Refusal.Kind.FORBIDDEN, "not_here", "Not here.");
        };
    try (var host = hooked(hook)) {
      var adas = ada.messages();

      assertRefused("not_here", () -> Waits.result(adas.sendAsync(draft(room, "no"))));
      assertRefused("not_here", () -> adas.edit(message.id(), "no"));
      assertRefused("not_here", () -> adas.forward(Forward.of(message.id(), List.of(open, room))));
      assertRefused("not_here", () -> adas.send(Draft.of(Target.user(cy.id()), "no")));

      assertThat(transcript(ada, room)).containsExactly(message);
      assertThat(transcript(ada, open)).isEmpty();
      assertThat(cy.conversations().sync().revs()).isEmpty();
      assertThat(asked.get(asked.size() - 1).receiverId()).contains(cy.id());
    }
  }

  @Test
  void itIsNotAskedOfWhatIsNotAllowedOrIsARetry() {
    var room = roomWith(bob);
    var keyed = draft(room, "once").withClientId("1");
    var message = ada.messages().send(keyed).message();
    var forward = Forward.of(message.id(), List.of(room)).withClientId("2");
    ada.messages().forward(forward);
    cy.blocks().add(ada.id());
    try (var host = hooked(Submission::content)) {
      var adas = ada.messages();

      assertThat(adas.send(keyed).isRetry()).isTrue();
      assertThat(adas.forward(forward).get(0).isRetry()).isTrue();
      assertThat(adas.edit(message.id(), "once").editedAt()).isEmpty();
      assertRefused("not_member", () -> cy.messages().send(room, "outsider"));
      assertRefused("not_allowed", () -> bob.messages().edit(message.id(), "not mine"));
      assertThatThrownBy(() -> adas.send(Draft.of(Target.user(cy.id()), "blocked")))
          .isInstanceOf(Refusal.class);

      assertThat(asked).isEmpty();
    }
  }

  @Test
  void aRetryOfASendThatIsStillOnItsWayGetsThatMessageWhateverTheHookSays() {
    var room = roomWith();
    var keyed = draft(room, "once").withClientId("1");
    MessageHook hook =
        it -> {
          if (asked.size() > 1) return it.content();
          ada.messages().send(keyed);
          throw Refusal.of(Refusal.Kind.FORBIDDEN, "spam", "Said already.");
        };
    try (var host = hooked(hook)) {
      assertThat(ada.messages().send(keyed).isRetry()).isTrue();
    }
  }

  @Test
  void aHookThatFailsOrGivesBadTextStoresNothing() {
    var room = roomWith();
    var answers = Map.of("blank", " ", "long", "x".repeat(5_001), "nul", "a\0");
    try (var host = hooked(it -> Objects.requireNonNull(answers.get(it.content())))) {
      for (String text : List.of("blank", "long", "nul", "throws")) {
        assertRefused("hook_failed", () -> ada.messages().send(room, text));
      }
      assertThat(transcript(ada, room)).isEmpty();
    }
  }

  @Test
  void aSlowHookHoldsUpOnlyThatSenderWhoseOrderIsKept() {
    var room = roomWith(bob);
    var released = new CountDownLatch(1);
    MessageHook hook =
        it -> {
          if (it.content().equals("slow")) Waits.block(released);
          return it.content();
        };
    try (var host = hooked(hook)) {
      var slow = ada.messages().sendAsync(draft(room, "slow"));
      var next = ada.messages().sendAsync(draft(room, "next"));

      Waits.result(bob.messages().sendAsync(draft(room, "other")));
      released.countDown();

      assertThat(Waits.result(slow).message().seq()).isEqualTo(2);
      assertThat(Waits.result(next).message().seq()).isEqualTo(3);
    }
  }

  @Test
  void aSourceThatIsEditedMeanwhileIsNotForwardedInItsOldWords() {
    var room = roomWith(bob);
    var source = bob.messages().send(room, "old");
    MessageHook hook =
        it -> {
          if (it.kind() == Kind.FORWARD) bob.messages().edit(source.id(), "new");
          return it.content();
        };
    try (var host = hooked(hook)) {
      var forward = Forward.of(source.id(), List.of(room));
      var adas = ada.messages();

      assertRefused("message_changed", () -> adas.forward(forward));
      assertThat(adas.forward(forward).get(0).message().content()).isEqualTo("new");
    }
  }

  /** Starts Parlor anew with the hook. Ada, Bob and Cy act on that one. */
  private Parlor hooked(MessageHook hook) {
    var host =
        site.builder()
            .messageHook(
                submission -> {
                  asked.add(submission);
                  return hook.review(submission);
                })
            .build();
    ada = host.as(ada.id());
    bob = host.as(bob.id());
    cy = host.as(cy.id());
    return host;
  }
}
