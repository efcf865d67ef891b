package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.file.FileBehaviour;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Deleting Bob: he is gone at once and for good, whatever is under way. */
public abstract class UserDeletionBehaviour extends FileBehaviour {
  @Test
  void heIsFoundByNoLookupAndIsOnNoList() {
    String name = usernameOf(bob);
    var room = roomWith();
    var closed = roomWith();
    ada.contacts().add(bob.id());
    cy.blocks().add(bob.id());
    ada.invitations().invite(room, bob.id());
    ada.rooms().ban(closed, bob.id());
    var device = tap(bob);

    deleteBob();

    assertThat(device.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    var all = PageRequest.all();
    assertThat(
            List.<Page<?>>of(
                ada.people().search(name, all),
                ada.people().searchOnline(name, all),
                ada.people().search("Deleted user", all),
                parlor().administration().users(name, all),
                ada.contacts().list(all),
                cy.blocks().list(all),
                ada.invitations().list(room, all),
                ada.rooms().bans(closed, all)))
        .allSatisfy(page -> assertThat(page.items()).isEmpty());
    assertThat(ada.people().presence(List.of(bob.id()))).isEmpty();
    Map.<String, Runnable>of(
            "get", () -> ada.people().get(bob.id()),
            "presence", () -> ada.people().presence(bob.id()),
            "the host's get", () -> parlor().users().get(bob.id()),
            "direct", () -> ada.conversations().direct(bob.id()),
            "contact", () -> ada.contacts().add(bob.id()),
            "invite", () -> ada.invitations().invite(room, bob.id()),
            "add", () -> ada.rooms().add(room, bob.id()),
            "create", () -> ada.rooms().create(NewRoom.named("new").withMembers(List.of(bob.id()))),
            "promote", () -> parlor().administration().setRole(bob.id(), SiteRole.ADMIN),
            "delete", this::deleteBob)
        .forEach((call, step) -> assertThat(outcomeOf(step)).as(call).isEqualTo("user_not_found"));
  }

  @Test
  void hisUsernameAndExternalIdAreFreeForSomeoneWhoInheritsNothing() {
    var old = parlor().users().get(bob.id());
    String externalId = old.externalId().orElseThrow();
    roomWith(bob);

    deleteBob();

    assertThat(parlor().users().find(externalId)).isEmpty();
    var next = parlor().users().ensure(externalId, old.username());
    assertThat(next.id()).isNotEqualTo(old.id());
    assertThat(next.username()).isEqualTo(old.username());
    assertThat(parlor().as(next.id()).conversations().list()).isEmpty();
  }

  @Test
  void theOtherSideKeepsADirectConversationButCannotWriteInIt() {
    var hers = ada.messages().send(bob.id(), "hers");
    var direct = hers.conversationId();
    bob.conversations().markRead(direct, 1);
    bob.messages().send(direct, "his");
    bob.profile().update(ProfileUpdate.empty().withBio("bio").withAvatarUrl("/bob.png"));
    tap(bob);

    deleteBob();

    assertThat(ada.conversations().list())
        .singleElement()
        .satisfies(
            view -> {
              var other = view.other().orElseThrow();
              assertThat(other.user())
                  .extracting(
                      User::id,
                      User::isDeleted,
                      User::displayName,
                      User::bio,
                      User::avatarUrl,
                      User::externalId)
                  .containsExactly(
                      bob.id(),
                      true,
                      "Deleted user",
                      Optional.empty(),
                      Optional.empty(),
                      Optional.empty());
              assertThat(other.presence()).isEqualTo(Presence.offline(null));
              assertThat(view.unreadCount()).isZero();
              assertThat(view.lastMessage().map(Message::content).orElse("")).isNotEqualTo("his");
            });
    for (var target : List.of(Target.user(bob.id()), Target.conversation(direct))) {
      assertThat(ada.messages().history(target, HistoryQuery.all(), PageRequest.all()).items())
          .extracting(Message::content)
          .containsExactly("", "hers");
      assertRefused("not_accepted", () -> ada.messages().send(Draft.of(target, "hello?")));
    }
    assertThat(ada.messages().get(hers.id()).readAt()).isPresent();
    ada.conversations().markRead(direct, 2);
    assertThat(ada.messages().delete(hers.id()).isDeleted()).isTrue();
  }

  @Test
  void nothingThatHeSendsWhileBeingDeletedIsLeft() {
    var room = roomWith(bob);
    sendMany(bob, room, 30);

    var outcomes =
        Race.run(4, i -> outcomeOf(i == 0 ? this::deleteBob : () -> sendUntilRefused(room)));

    assertThat(outcomes)
        .containsExactly(ACCEPTED, "user_not_found", "user_not_found", "user_not_found");
    assertThat(transcript(ada, room)).allMatch(Message::isDeleted);
    assertThat(unread(ada, room)).isZero();
  }

  @Test
  void heCanDoNothingAlsoAfterARestart() {
    var calls = new EveryCall(share(bob, roomWith(bob)), ada.id());
    bob.conversations().saved();
    bob.conversations().direct(ada.id());

    deleteBob();

    for (int run = 0; run < 2; run++) {
      // Leaving a public room that one is not in is never refused, and changes nothing.
      calls.assertRefused(".*_not_found|not_member", bob, call -> !call.getName().equals("leave"));
      assertRefused("user_not_found", () -> bob.subscribe(event -> {}));
      if (run == 0) restart();
    }
  }

  @Test
  void anErasureThatAStopCutsOffGoesOnAfterTheRestart() {
    var room = bob.rooms().create(NewRoom.named("his").withMembers(List.of(ada.id()))).id();
    sendMany(bob, room, 60);
    var file = fileOf(share(bob, room));

    deleteBobAsTheLastChangeBeforeAStop();
    restart();

    assertRefused("user_not_found", () -> bob.messages().send(room, "still here?"));
    awaitErased(file.uploadId());
    Waits.eventually(
        () -> assertThat(transcript(ada, room)).hasSize(61).allMatch(Message::isDeleted));
    assertThat(ada.conversations().get(room).membership().role()).isEqualTo(Role.OWNER);
  }

  /** The deletion queues behind a held write, and Parlor begins to close before either is done. */
  private void deleteBobAsTheLastChangeBeforeAStop() {
    var notes = ada.conversations().saved().id();
    var running = parlor();
    var deletion = new FutureTask<>(() -> running.administration().deleteUser(bob.id()), true);
    var stop = new FutureTask<>(running::close, true);
    site.gate()
        .holding(
            () -> ada.messages().sendAsync(draft(notes, "held")),
            () -> {
              var caller = new Thread(deletion);
              caller.start();
              Waits.eventually(() -> assertThat(caller.getState()).isEqualTo(Thread.State.WAITING));
              new Thread(stop).start();
              Waits.eventually(
                  () ->
                      assertThat(ada.conversations().markDeliveredAsync(notes, 0))
                          .isCompletedExceptionally());
              return stop;
            });
    Waits.result(deletion);
    Waits.result(stop);
  }

  private void sendUntilRefused(ConversationId room) {
    for (int i = 0; i < 2_000; i++) bob.messages().send(room, "more");
  }

  private void deleteBob() {
    parlor().administration().deleteUser(bob.id());
  }
}
