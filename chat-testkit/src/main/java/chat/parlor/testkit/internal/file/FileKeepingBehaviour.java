package chat.parlor.testkit.internal.file;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.file.FileContent;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.message.Forward;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** How long files are kept, as attachments and as avatars. */
public abstract class FileKeepingBehaviour extends FileBehaviour {
  @Test
  void aForwardSharesTheFileWhichGoesWithItsLastMessage() {
    var source = share(ada, roomWith(bob));
    var elsewhere = bob.conversations().direct(cy.id()).id();
    var copy = bob.messages().forward(Forward.of(source.id(), List.of(elsewhere))).get(0).message();
    var upload = fileOf(source).uploadId();
    String link = token(ada.attachments().get(fileOf(source).id()).url());
    assertThat(fileOf(copy).id()).isNotEqualTo(fileOf(source).id());

    assertThat(ada.messages().delete(source.id()).attachments()).isEmpty();
    assertRefused(
        "attachment_not_found", () -> parlor().fileLinks().attachment(fileOf(source).id(), link));
    awaitSweep();
    assertThat(read(cy, copy)).isEqualTo(picture);
    assertRefused("upload_used", () -> send(ada, source.conversationId(), upload));

    bob.messages().delete(copy.id());
    awaitErased(upload);
  }

  @Test
  void deletingARoomReleasesEveryFileThatIsNowhereElse() {
    var room = roomWith();
    var uploads = Stream.generate(() -> upload(ada).id()).limit(20).toArray(UploadId[]::new);
    var source = send(ada, room, uploads);
    // More attachments than one step of the purge takes.
    for (int i = 0; i < 13; i++) ada.messages().forward(Forward.of(source.id(), List.of(room)));
    var kept =
        ada.messages().forward(Forward.of(share(ada, room).id(), List.of(roomWith()))).get(0);

    ada.rooms().delete(room);

    for (var upload : uploads) awaitErased(upload);
    assertThat(read(ada, kept.message())).isEqualTo(picture);
  }

  @Test
  void anUploadThatIsUnusedForADayIsSwept() {
    var room = roomWith();
    var unused = upload(ada).id();
    var late = upload(ada).id();
    site.clock().advance(Duration.ofDays(1).minusSeconds(1));
    awaitSweep();
    var message = send(ada, room, late);
    assertThat(cellar().copies(unused)).isOne();

    tick();

    assertRefused("upload_not_found", () -> send(ada, room, unused));
    awaitErased(unused);
    awaitSweep();
    assertThat(read(ada, message)).isEqualTo(picture);
  }

  @Test
  void aSweepThatFailsIsTakenUpAgainAlsoAfterARestart() {
    var message = share(ada, roomWith());
    cellar().breakDown();
    ada.messages().delete(message.id());
    Waits.eventually(() -> assertThat(cellar().refused()).isPositive());
    restart();
    assertThat(cellar().copies(fileOf(message).uploadId())).isOne();

    site.clock().advance(Duration.ofMinutes(1));
    cellar().repair();

    Waits.eventually(
        () -> {
          tick();
          assertThat(cellar().copies(fileOf(message).uploadId())).isZero();
        });
  }

  @Test
  void withFilesOffTheyAreRefusedAndStillReleased() {
    var message = share(ada, roomWith());

    try (var plain = site.builder().build()) {
      var actor = plain.as(ada.id());
      assertRefused("unsupported", () -> begin(actor));
      assertRefused("unsupported", () -> actor.attachments().get(fileOf(message).id()));
      actor.messages().delete(message.id());
    }
    restart();

    awaitErased(fileOf(message).uploadId());
  }

  @Test
  void anAvatarIsServedAndKeptOnlyWhileSomeRoomUsesIt() {
    var ticket = upload(ada);
    assertRefused("avatar_not_found", () -> avatar(ticket));
    var first = ada.rooms().create(NewRoom.named("cats").withAvatarUrl(urlOf(ticket))).id();
    var second = roomWith();
    setAvatar(ada, second, urlOf(ticket));
    ada.rooms().update(second, RoomUpdate.empty().withName("renamed"));

    ada.rooms().delete(first);
    site.clock().advance(Duration.ofDays(2));
    awaitSweep();
    assertThat(read(avatar(ticket))).isEqualTo(picture);
    assertThat(avatar(ticket).contentDisposition()).isEqualTo("attachment");

    var next = upload(ada);
    setAvatar(ada, second, urlOf(next));
    assertRefused("avatar_not_found", () -> avatar(ticket));
    awaitErased(ticket.id());

    ada.rooms().delete(second);
    awaitErased(next.id());
  }

  @Test
  void onlyItsUploaderMakesAnImageAnAvatar() {
    var room = roomWith(bob, cy);
    ada.rooms().setRole(room, bob.id(), Role.ADMIN);
    var ticket = upload(ada);
    var cys = upload(cy);

    assertRefused("upload_not_found", () -> setAvatar(bob, room, urlOf(ticket)));
    assertRefused("not_allowed", () -> setAvatar(cy, room, urlOf(cys)));
    assertRefused("upload_incomplete", () -> setAvatar(ada, room, urlOf(begin(ada))));
    assertRefused("upload_not_found", () -> setAvatar(ada, room, "/avatars/" + "a".repeat(43)));
    assertThat(ada.conversations().get(room).conversation().avatarUrl()).isEmpty();
    assertRefused("avatar_not_found", () -> avatar(cys));

    setAvatar(ada, room, urlOf(ticket));
    bob.rooms().update(room, RoomUpdate.empty().withName("cats").withAvatarUrl(urlOf(ticket)));
    assertThat(read(avatar(ticket))).isEqualTo(picture);
  }

  @Test
  void anImageThatIsAnAvatarAndAnAttachmentOutlivesEither() {
    var room = roomWith();
    var ticket = upload(ada);
    setAvatar(ada, room, urlOf(ticket));
    var message = send(ada, room, ticket.id());

    setAvatar(ada, room, "https://example.com/other.png");
    assertRefused("avatar_not_found", () -> avatar(ticket));
    assertThat(read(ada, message)).isEqualTo(picture);

    setAvatar(ada, room, urlOf(ticket));
    ada.messages().delete(message.id());
    assertThat(read(avatar(ticket))).isEqualTo(picture);

    setAvatar(ada, room, null);
    awaitErased(ticket.id());
  }

  private FileContent avatar(UploadTicket ticket) {
    String url = urlOf(ticket);
    return parlor().fileLinks().avatar(url.substring(url.lastIndexOf('/') + 1));
  }

  private static void setAvatar(Actor actor, ConversationId room, @Nullable String url) {
    actor.rooms().update(room, RoomUpdate.empty().withAvatarUrl(url));
  }

  private static String urlOf(UploadTicket ticket) {
    return "https://chat.example/api/v1/" + ticket.avatarUrl().orElseThrow();
  }
}
