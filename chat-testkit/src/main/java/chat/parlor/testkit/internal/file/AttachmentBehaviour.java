package chat.parlor.testkit.internal.file;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.SharedFile;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Putting files on messages, and who can get at them. */
public abstract class AttachmentBehaviour extends FileBehaviour {
  @Test
  void aMessageCarriesItsFilesInOrderWhereverItIsSeen() {
    var room = roomWith(bob);
    var tap = tap(bob);
    long since = rev(bob, room);
    var voice = NewUpload.of("hi.ogg", "audio/ogg; codecs=opus", 5).withWaveform(List.of(4, 0, 9));
    var first = upload(ada).id();
    var second = ada.uploads().upload(voice, stream("OggS\0".getBytes(UTF_8))).id();

    var message = send(ada, room, second, first);

    assertThat(message.attachments())
        .extracting(file -> file.id().value())
        .containsExactly(second.value(), first.value());
    assertThat(message.attachments())
        .extracting(Attachment::waveform)
        .containsExactly(List.of(4, 0, 9), List.of());
    assertThat(message.attachments()).extracting(Attachment::size).containsExactly(5L, 10_000L);
    assertThat(tap.drain(Event.MessageCreated.class))
        .containsExactly(Event.MessageCreated.of(message));
    assertThat(transcript(bob, room)).containsExactly(message);
    assertThat(bob.conversations().get(room).lastMessage()).hasValue(message);
    assertThat(bob.conversations().changes(room, since).messages()).containsExactly(message);
  }

  @Test
  void onlyOnesOwnUploadIsAttachedAndOnlyOnce() {
    var room = roomWith(bob);
    var used = fileOf(share(ada, room)).uploadId();
    var fresh = upload(ada).id();

    assertRefused("upload_not_found", () -> send(bob, room, fresh));
    assertRefused("upload_used", () -> send(ada, room, fresh, used));
    assertInvalid("attachment_ids", () -> send(ada, room, fresh, fresh));
    assertRefused("conversation_not_found", () -> send(ada, nowhere, fresh));
    assertInvalid("content", () -> send(ada, room));

    assertThat(Race.run(4, runner -> outcomeOf(() -> send(ada, room, fresh))))
        .containsExactlyInAnyOrder(ACCEPTED, "upload_used", "upload_used", "upload_used");
  }

  @Test
  void aFirstDirectMessageThatIsRefusedMakesNoConversationAndSpendsNoUpload() {
    var own = List.of(upload(ada).id());

    assertRefused(
        "upload_not_found",
        () -> bob.messages().send(Draft.of(Target.user(cy.id()), "").withAttachments(own)));
    assertRefused(
        "user_not_found",
        () -> ada.messages().send(Draft.of(Target.user(nobody), "").withAttachments(own)));

    assertThat(cy.conversations().sync().revs()).isEmpty();
    var sent = ada.messages().send(Draft.of(Target.user(cy.id()), "").withAttachments(own));
    assertThat(read(cy, sent.message())).isEqualTo(picture);
  }

  @Test
  void aRetryGivesTheFirstMessageEvenOnceItsFileIsGone() {
    var upload = upload(ada).id();
    var draft = with(roomWith(), upload).withClientId("once");
    var first = ada.messages().send(draft).message();

    assertThat(ada.messages().send(draft).message()).isEqualTo(first);
    var deleted = ada.messages().delete(first.id());
    awaitErased(upload);

    assertThat(ada.messages().send(draft).message()).isEqualTo(deleted);
  }

  @Test
  void twinsOfAFirstDirectMessageWithAFileGiveOneMessage() {
    var room = roomWith();
    var draft =
        Draft.of(Target.user(bob.id()), "")
            .withAttachments(List.of(upload(ada).id()))
            .withClientId("twin");

    var twins =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(Draft.of(Target.room(room), "first")),
                () -> List.of(ada.messages().sendAsync(draft), ada.messages().sendAsync(draft)));

    assertThat(Waits.result(twins.get(1)).message())
        .isEqualTo(Waits.result(twins.get(0)).message());
  }

  @Test
  void addingToOnesOwnMessageIsAChangeLikeAnyOther() {
    var room = roomWith(bob);
    var before = share(ada, room);
    var tap = tap(bob);

    var after = ada.attachments().add(before.id(), upload(ada).id(), List.of(1, 2));

    assertThat(after.rev()).isEqualTo(before.rev() + 1);
    assertThat(after.editedAt()).isEmpty();
    assertThat(after.attachments()).hasSize(2).startsWith(fileOf(before));
    assertThat(after.attachments().get(1).waveform()).containsExactly(1, 2);
    assertThat(tap.drain(Event.MessageUpdated.class))
        .containsExactly(Event.MessageUpdated.of(after));
    assertThat(bob.conversations().changes(room, before.rev()).messages()).containsExactly(after);
  }

  @Test
  void addingIsRefusedBeforeTheUploadIsSpent() {
    var room = roomWith(bob);
    var own = List.of(upload(ada).id());
    var bobs = bob.messages().send(room, "mine").id();
    var deleted = ada.messages().delete(ada.messages().send(room, "oops").id()).id();
    var twenty = Stream.generate(() -> upload(ada).id()).limit(20).toArray(UploadId[]::new);
    var full = send(ada, room, twenty).id();

    assertRefused("not_allowed", () -> ada.attachments().add(bobs, own));
    assertRefused("message_deleted", () -> ada.attachments().add(deleted, own));
    assertInvalid("attachment_ids", () -> ada.attachments().add(full, own));
    assertInvalid("attachment_ids", () -> ada.attachments().add(full, List.of()));

    assertThat(read(bob, send(ada, room, own.get(0)))).isEqualTo(picture);
  }

  @Test
  void aCaptionCanBeEditedAwayAndTheFileStays() {
    var draft = draft(roomWith(), "caption").withAttachments(List.of(upload(ada).id()));
    var sent = ada.messages().send(draft).message();

    ada.messages().edit(sent.id(), "");

    assertThat(ada.messages().get(sent.id()).attachments()).isEqualTo(sent.attachments());
  }

  @Test
  void onlyThoseWhoCanReadTheMessageGetItsFile() {
    for (boolean isPublic : List.of(true, false)) {
      var former = site.newActor("former");
      var banned = site.newActor("banned");
      var outsider = site.newActor("outsider");
      var room = ada.rooms().create(NewRoom.named("files").withPublic(isPublic)).id();
      for (var each : List.of(bob, cy, former, banned)) ada.rooms().add(room, each.id());
      ada.rooms().setRole(room, bob.id(), Role.ADMIN);
      var own = fileOf(share(former, room)).id();
      former.rooms().leave(room);
      ada.rooms().ban(room, banned.id());

      for (var member : List.of(ada, bob, cy)) {
        assertThat(outcomes(member, room, own)).containsOnly(ACCEPTED);
      }
      for (var other : List.of(former, banned, outsider)) {
        assertThat(outcomes(other, room, own))
            .isEqualTo(
                isPublic
                    ? List.of("not_member", "not_member", "not_member")
                    : List.of(
                        "attachment_not_found", "attachment_not_found", "conversation_not_found"));
      }
    }
  }

  @Test
  void aFileThatIsClearedHiddenOrDeletedIsNeitherGivenNorListed() {
    var room = roomWith(bob);
    var cleared = share(ada, room);
    bob.conversations().clear(room);
    var old = share(ada, room);
    var hidden = List.of(share(ada, room), share(ada, room), share(ada, room));
    var deleted = share(ada, room);
    var recent = share(ada, room);
    hidden.forEach(message -> bob.messages().hide(message.id()));
    ada.messages().delete(deleted.id());

    for (var gone : List.of(cleared, hidden.get(0), deleted)) {
      assertRefused("attachment_not_found", () -> bob.attachments().get(fileOf(gone).id()));
    }
    var first = bob.attachments().list(room, PageRequest.first(1));
    var second = bob.attachments().list(room, PageRequest.first(1).after(first.next().get()));
    assertThat(first.items()).extracting(SharedFile::message).containsExactly(recent);
    assertThat(second.items()).extracting(SharedFile::attachment).containsExactly(fileOf(old));
    assertThat(second.next()).isEmpty();
    assertThat(ada.attachments().list(room, PageRequest.all()).items()).hasSize(6);
  }

  @Test
  void filesCountTowardWhatMayWaitForAListener() {
    var room = roomWith(bob);
    var voice = NewUpload.of("a.ogg", "audio/ogg", 5).withWaveform(Collections.nCopies(512, 999));
    var twenty =
        Stream.generate(() -> ada.uploads().upload(voice, stream("OggS\0".getBytes(UTF_8))).id())
            .limit(20)
            .toArray(UploadId[]::new);
    var heavy = send(ada, room, twenty).id();
    var release = new CountDownLatch(1);

    try (var lagging = bob.subscribe(event -> Waits.block(release))) {
      for (int round = 0; round < 25; round++) {
        ada.messages().react(heavy, "👍");
        ada.messages().unreact(heavy, "👍");
      }

      assertThat(lagging.isOpen()).isFalse();
    } finally {
      release.countDown();
    }
  }

  private static List<String> outcomes(Actor actor, ConversationId room, AttachmentId file) {
    return List.of(
        outcomeOf(() -> actor.attachments().get(file)),
        outcomeOf(() -> actor.attachments().content(file)),
        outcomeOf(() -> actor.attachments().list(room, PageRequest.first())));
  }
}
