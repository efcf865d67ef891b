package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.file.FileBehaviour;
import java.util.List;
import java.util.Map;

/** Tries every way in which one user can approach another, for the tests of settings and blocks. */
abstract class ApproachBehaviour extends FileBehaviour {
  static final String NOT_ACCEPTED = "not_accepted";

  static void assertOpening(Actor writer, Actor reader, String outcome) {
    int before = reader.conversations().sync().revs().size();

    assertOutcomes(
        outcome,
        Map.of(
            "open", () -> writer.conversations().direct(reader.id()),
            "send", () -> writer.messages().send(reader.id(), "hello"),
            "sendAsync",
                () ->
                    Waits.result(
                        writer.messages().sendAsync(Draft.of(Target.user(reader.id()), "hello")))));

    assertThat(reader.conversations().sync().revs())
        .hasSize(outcome.equals(ACCEPTED) ? before + 1 : before);
  }

  /** Tries all that would put something before the reader, given an earlier message to them. */
  final void assertWriting(Actor writer, Actor reader, Message earlier, String outcome) {
    var direct = earlier.conversationId();
    var notes = writer.rooms().create("notes").id();
    var messages = writer.messages();
    try (var tap = passiveTap(reader)) {
      assertOutcomes(
          outcome,
          Map.of(
              "send to the user", () -> messages.send(reader.id(), "hello"),
              "send to the conversation", () -> messages.send(direct, "hello"),
              "sendAsync", () -> Waits.result(messages.sendAsync(draft(direct, "hello"))),
              "forward", () -> messages.forward(Forward.of(earlier.id(), List.of(notes, direct))),
              "edit", () -> messages.edit(earlier.id(), "edited"),
              "react", () -> messages.react(earlier.id(), "👍"),
              "pin", () -> messages.pin(direct, earlier.id()),
              "attach", () -> writer.attachments().add(earlier.id(), List.of(upload(writer).id())),
              "typing", () -> writer.conversations().typing(direct)));

      assertThat(tap.drain()).hasSize(outcome.equals(ACCEPTED) ? 9 : 0);
    }
    assertThat(transcript(writer, notes))
        .as("a forward is all or none")
        .hasSize(outcome.equals(ACCEPTED) ? 1 : 0);
  }

  final void assertBringingIn(Actor host, Actor guest, String outcome) {
    var room = host.rooms().create("added").id();
    var other = host.rooms().create("invited").id();
    int before = roomsAndInvitations(guest) + roomsAndInvitations(cy);

    assertOutcomes(
        outcome,
        Map.of(
            "invite", () -> host.invitations().invite(other, guest.id()),
            "add", () -> host.rooms().add(room, guest.id()),
            "create",
                () ->
                    host.rooms()
                        .create(NewRoom.named("new").withMembers(List.of(cy.id(), guest.id())))));

    assertThat(roomsAndInvitations(guest) + roomsAndInvitations(cy) - before)
        .isEqualTo(outcome.equals(ACCEPTED) ? 4 : 0);
  }

  private static int roomsAndInvitations(Actor actor) {
    return actor.rooms().list(PageRequest.all()).items().size()
        + actor.invitations().received(PageRequest.all()).items().size();
  }

  private static void assertOutcomes(String outcome, Map<String, Runnable> calls) {
    calls.forEach((name, call) -> assertThat(outcomeOf(call)).as(name).isEqualTo(outcome));
  }
}
