package chat.parlor.testkit.internal.file;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bytes that clients put straight into the store, and that are checked at their first use. */
public abstract class DirectUploadBehaviour extends FileBehaviour {
  @BeforeEach
  final void openCellar() {
    cellar().openToClients();
  }

  @Test
  void whatWasReallyPutIsCheckedAtTheFirstUse() {
    var room = roomWith();
    var ticket = begin(ada);

    assertRefused("upload_incomplete", () -> send(ada, room, ticket.id()));
    cellar().put(ticket, new byte[picture.length]);
    assertRefused("wrong_file_type", () -> send(ada, room, ticket.id()));
    cellar().put(ticket, SampleFiles.png(picture.length + 1));
    assertRefused("file_too_large", () -> send(ada, room, ticket.id()));
    cellar().put(ticket, new byte[0]);
    assertRefused("file_too_short", () -> send(ada, room, ticket.id()));
    cellar().put(ticket, picture);

    assertThat(read(ada, send(ada, room, ticket.id()))).isEqualTo(picture);
    assertThat(transcript(ada, room)).hasSize(1);
    assertThat(cellar().copies(ticket.id())).isOne();
  }

  @Test
  void aPutDuringOrAfterTheCheckChangesNothingAndIsSwept() {
    var ticket = put();
    cellar().afterEachCopy(() -> cellar().put(ticket, new byte[picture.length]));
    var message = send(ada, roomWith(), ticket.id());
    cellar().put(ticket, SampleFiles.png(picture.length));
    assertThat(cellar().copies(ticket.id())).isEqualTo(2);

    site.clock().advance(Duration.ofDays(1));

    Waits.eventually(() -> assertThat(cellar().copies(ticket.id())).isOne());
    assertThat(read(ada, message)).isEqualTo(picture);
  }

  @Test
  void aPutAfterTheFileWasDeletedIsSweptToo() {
    var ticket = put();
    ada.messages().delete(send(ada, roomWith(), ticket.id()).id());
    awaitErased(ticket.id());
    awaitSweep();
    cellar().put(ticket, picture);

    site.clock().advance(Duration.ofDays(1));

    awaitErased(ticket.id());
  }

  @Test
  void aSendThatIsBeingCheckedHoldsUpItsSendersLaterOnesAndNobodyElses() {
    var room = roomWith(bob);
    var ticket = put();
    var release = new CountDownLatch(1);
    cellar().afterEachCopy(() -> Waits.block(release));

    var first = ada.messages().sendAsync(with(room, ticket.id()));
    var refused = ada.messages().sendAsync(with(room, new UploadId(UUID.randomUUID())));
    var second = ada.messages().sendAsync(draft(room, "after the picture"));
    bob.messages().send(room, "meanwhile");
    assertThat(List.of(first, second)).noneMatch(CompletableFuture::isDone);
    release.countDown();
    ada.messages().send(room, "last");

    assertRefused("upload_not_found", () -> Waits.result(refused));
    assertThat(transcript(bob, room))
        .extracting(Message::content)
        .containsExactly("meanwhile", "", "after the picture", "last");
  }

  @Test
  void theSendsBehindACheckAreBoundedAndOutlastClosing() {
    var room = roomWith();
    var ticket = put();
    var release = new CountDownLatch(1);
    cellar().afterEachCopy(() -> Waits.block(release));
    var first = ada.messages().sendAsync(with(room, ticket.id()));
    var closing = parlor();

    var behind =
        IntStream.range(0, 1_024)
            .mapToObj(i -> ada.messages().sendAsync(draft(nowhere, "m")))
            .toList();
    assertRefused("overloaded", () -> Waits.result(behind.get(1_023)));
    var closed = CompletableFuture.runAsync(closing::close, task -> new Thread(task).start());
    Waits.eventually(() -> assertThat(closing.health().isReady()).isFalse());
    release.countDown();
    Waits.result(closed);
    restart();

    assertRefused("conversation_not_found", () -> Waits.result(behind.get(1_022)));
    assertThat(read(ada, Waits.result(first).message())).isEqualTo(picture);
  }

  @Test
  void retriesAtOnceGiveOneMessageAndALaterOneNeedsNoStore() {
    var ticket = put();
    var draft = with(roomWith(), ticket.id()).withClientId("once");

    var sent = Race.run(4, runner -> ada.messages().send(draft).message());
    assertThat(cellar().copies(ticket.id())).isOne();
    cellar().breakDown();

    assertThat(sent).containsOnly(ada.messages().send(draft).message());
  }

  @Test
  void anOutageRefusesTheSendAndSpoilsNothing() {
    var room = roomWith();
    var ticket = put();

    cellar().breakDown();
    assertRefused("media_unavailable", () -> send(ada, room, ticket.id()));
    ada.messages().send(room, "text still works");
    cellar().repair();

    assertThat(read(ada, send(ada, room, ticket.id()))).isEqualTo(picture);
  }

  @Test
  void anAvatarIsCheckedWhenItIsSet() {
    var ticket = begin(ada);
    var room = NewRoom.named("pets").withAvatarUrl("/" + ticket.avatarUrl().orElseThrow());

    cellar().put(ticket, new byte[picture.length]);
    assertRefused("wrong_file_type", () -> ada.rooms().create(room));
    cellar().put(ticket, picture);

    assertThat(ada.rooms().create(room).name()).isEqualTo("pets");
  }

  private UploadTicket put() {
    var ticket = begin(ada);
    cellar().put(ticket, picture);
    return ticket;
  }
}
