package chat.parlor.testkit.internal.file;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.testkit.internal.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Bytes that pass through Parlor, and its own links. */
public abstract class UploadBehaviour extends FileBehaviour {
  @Test
  void aFileIsReadBackWholeOrInStretches() throws IOException {
    var file = fileOf(share(ada, roomWith(bob)));

    var content = bob.attachments().content(file.id());

    assertThat(content.contentType()).isEqualTo("image/png");
    assertThat(read(content)).isEqualTo(picture);
    try (var stretch = content.open(5_000, 10)) {
      assertThat(stretch.readAllBytes()).isEqualTo(Arrays.copyOfRange(picture, 5_000, 5_010));
    }
  }

  @Test
  void whatIsDeclaredIsChecked() {
    var uploads = ada.uploads();
    var text = NewUpload.of("a.txt", "text/plain", 1);

    assertInvalid("content_type", () -> uploads.begin(NewUpload.of("a.html", "text/html", 1)));
    assertInvalid("size", () -> uploads.begin(NewUpload.of("a.txt", "text/plain", 0)));
    assertRefused(
        "file_too_large", () -> uploads.begin(NewUpload.of("a", "text/plain", (50 << 20) + 1)));
    assertInvalid("waveform", () -> uploads.begin(text.withWaveform(List.of(-1))));
    assertInvalid("waveform", () -> uploads.begin(text.withWaveform(Collections.nCopies(513, 1))));
    for (var name :
        List.of(" ", "a/", "..", "a\r\nb", "a\tb", "a\0", "\u202Egnp.exe", "a".repeat(256))) {
      assertInvalid("file_name", () -> uploads.begin(NewUpload.of(name, "text/plain", 1)));
    }
    assertRefused("user_not_found", () -> parlor().as(nobody).uploads().begin(text));
    assertThat(uploads.begin(NewUpload.of("a", "text/plain", 50 << 20)).avatarUrl()).isEmpty();
  }

  @Test
  void aNameLosesItsPathAndIsEncodedForItsHeader() {
    var declared = NewUpload.of("C:\\tmp/../会 \"x\";*.txt", "Text/Plain; charset=utf-8", 2);
    var id = ada.uploads().upload(declared, stream("hi".getBytes(UTF_8))).id();

    var file = fileOf(transcript(ada, send(ada, roomWith(), id).conversationId()).get(0));

    assertThat(file.fileName()).isEqualTo("会 \"x\";*.txt");
    assertThat(file.contentType()).isEqualTo("text/plain");
    assertThat(ada.attachments().content(file.id()).contentDisposition())
        .isEqualTo(
            "attachment; filename=\"_ _x___.txt\"; filename*=UTF-8''%E4%BC%9A%20%22x%22%3B%2A.txt");
  }

  @Test
  void bytesThatAreNotAsDeclaredLeaveNothingAndCanBeSentAgain() {
    var id = begin(ada).id();
    var room = roomWith();
    var uploads = ada.uploads();
    byte[] page = Arrays.copyOf("<html><script>".getBytes(UTF_8), picture.length);

    assertRefused("wrong_file_type", () -> uploads.write(id, stream(page)));
    assertRefused("file_too_short", () -> uploads.write(id, stream(SampleFiles.png(9_999))));
    assertRefused("file_too_short", () -> uploads.write(id, stream(new byte[0])));
    assertRefused("file_too_large", () -> uploads.write(id, stream(SampleFiles.png(10_001))));
    assertRefused("incomplete_body", () -> uploads.write(id, halfThen(UploadBehaviour::breakOff)));

    assertThat(cellar().copies(id)).isZero();
    assertRefused("upload_incomplete", () -> send(ada, room, id));
    uploads.write(id, stream(picture));
    assertThat(read(ada, send(ada, room, id))).isEqualTo(picture);
  }

  @Test
  void aStreamThatTricklesForAnHourIsCutOff() {
    var id = begin(ada).id();
    var slow = halfThen(() -> site.clock().advance(Duration.ofMinutes(61)));

    assertRefused("incomplete_body", () -> ada.uploads().write(id, slow));
  }

  @Test
  void acceptedBytesCanBeRepeatedAndNotReplaced() {
    var id = upload(ada).id();

    ada.uploads().write(id, stream(picture));
    assertRefused("upload_sealed", () -> ada.uploads().write(id, stream(SampleFiles.png(10_000))));

    assertThat(read(ada, send(ada, roomWith(), id))).isEqualTo(picture);
  }

  @Test
  void aWriteThatIsOvertakenLosesAndLeavesNothing() {
    var id = begin(ada).id();
    byte[] quick = SampleFiles.png(picture.length);
    var slow = halfThen(() -> ada.uploads().write(id, stream(quick)));

    assertRefused("upload_sealed", () -> ada.uploads().write(id, slow));

    assertThat(cellar().copies(id)).isOne();
    assertThat(read(ada, send(ada, roomWith(), id))).isEqualTo(quick);
  }

  @Test
  void anInterruptedThreadStillUploads() {
    Thread.currentThread().interrupt();
    var id = upload(ada).id();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(read(ada, send(ada, roomWith(), id))).isEqualTo(picture);
  }

  @Test
  void aUrlLeadsBackOnlyToOnesOwnUpload() {
    var ticket = upload(ada);
    String base = "https://chat.example/api/v1/";

    for (var url :
        List.of(
            base + ticket.url(), base + ticket.url().getPath(), base + ticket.avatarUrl().get())) {
      assertThat(ada.uploads().idAt(url)).isEqualTo(ticket.id());
      assertRefused("upload_not_found", () -> bob.uploads().idAt(url));
    }
    assertRefused("upload_not_found", () -> ada.uploads().idAt(base + "cat.png"));
    assertRefused("upload_not_found", () -> bob.uploads().write(ticket.id(), stream(picture)));
  }

  @Test
  void anUploadIsConfirmedOnlyAsItWasBegun() {
    var id = ada.uploads().begin(NewUpload.of("a.wav", "audio/wav", 44)).id();

    ada.uploads().confirm(id, "audio/x-wav; rate=8000", 44);
    assertInvalid("content_type", () -> ada.uploads().confirm(id, "audio/ogg", 44));
    assertInvalid("size", () -> ada.uploads().confirm(id, "audio/wav", 45));
    assertRefused("upload_not_found", () -> bob.uploads().confirm(id, "audio/wav", 44));
  }

  @Test
  void aTokenIsGoodForOneUseAndFifteenMinutesAcrossARestart() {
    var ticket = begin(ada);
    String put = token(ticket.url());
    var other = begin(ada).id();
    parlor().fileLinks().receive(ticket.id(), put, stream(picture));
    var file = fileOf(send(ada, roomWith(), ticket.id())).id();
    String get = token(ada.attachments().get(file).url());
    restart();
    var links = parlor().fileLinks();

    site.clock().advance(Duration.ofMinutes(15));
    assertThat(read(links.attachment(file, get))).isEqualTo(picture);
    assertRefused("invalid_file_link", () -> links.receive(other, put, stream(picture)));
    assertRefused("invalid_file_link", () -> links.receive(ticket.id(), get, stream(picture)));
    for (var wrong : List.of(put, "", "9" + get, "0" + get, get + "A")) {
      assertRefused("invalid_file_link", () -> links.attachment(file, wrong));
    }
    tick();
    assertRefused("file_link_expired", () -> links.attachment(file, get));
    assertRefused("file_link_expired", () -> links.receive(ticket.id(), put, stream(picture)));
  }

  @Test
  void oneUserCanHaveSixteenTransfersUnderWay() {
    assertThat(receiveNested(begin(ada), 17)).isEqualTo("too_many_uploads");
    assertThat(receiveNested(begin(ada), 16)).isEqualTo(ACCEPTED);
  }

  /** Starts each transfer from within the one before, and gives the outcome of the last. */
  private String receiveNested(UploadTicket ticket, int depth) {
    var last = new AtomicReference<String>();
    var bytes =
        halfThen(
            () -> {
              if (depth > 1) last.set(receiveNested(ticket, depth - 1));
            });
    String own =
        outcomeOf(() -> parlor().fileLinks().receive(ticket.id(), token(ticket.url()), bytes));
    return Objects.requireNonNullElse(last.get(), own);
  }

  /** The picture, with something happening when half of it has been read. */
  private InputStream halfThen(Incident incident) {
    int half = picture.length / 2;
    var pause =
        new InputStream() {
          @Override
          public int read() throws IOException {
            incident.happen();
            return -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    return new SequenceInputStream(
        Collections.enumeration(
            List.of(
                new ByteArrayInputStream(picture, 0, half),
                pause,
                new ByteArrayInputStream(picture, half, picture.length - half))));
  }

  private static void breakOff() throws IOException {
    throw new IOException("Connection reset");
  }

  private interface Incident {
    void happen() throws IOException;
  }
}
