package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.application.media.Presigner;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * What the {@link Presigner} of a {@link Media} must do. The tests follow its URLs over HTTP, as a
 * client does. {@link MediaContract} has the rest of the media.
 */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class PresignerContract {
  private static final Duration LIFE = Duration.ofMinutes(15);
  private static final String TYPE = "image/png";
  private static final String DISPOSITION =
      "attachment; filename=\"caf_ _1_.png\"; filename*=UTF-8''caf%C3%A9%20%221%22.png";

  private final Subject<Media> subject = new Subject<>();
  private final byte[] file = SampleFiles.png(1_000);
  private final byte[] otherFile = SampleFiles.png(file.length);

  /** For subclasses. */
  protected PresignerContract() {}

  /** A media that has the presigner. It is asked for once, and may hold files already. */
  protected abstract Media newMedia(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void anUploadUrlStoresEachBodyUnderItsKey() throws IOException {
    var key = newKey();
    var url = uploadUrl(key);

    assertThat(put(url, otherFile)).isBetween(200, 299);
    assertThat(put(url, file)).isBetween(200, 299);

    assertThat(media().list(key.upload())).containsExactly(key);
    assertThat(read(key)).isEqualTo(file);
  }

  /** By this Parlor finds the upload of a client that names it by its URL. */
  @Test
  final void thePathOfAnUploadUrlEndsWithItsKey() {
    var key = newKey();

    assertThat(uploadUrl(key).getRawPath()).endsWith("/" + key.upload() + "/" + key.copy());
  }

  /** A browser that went by what the uploader declared might run the file as a page. */
  @Test
  final void aDownloadUrlGivesTheBytesOrARangeWithExactlyItsHeaders() throws IOException {
    var key = newKey();
    Answer.toPut(presigner().uploadUrl(key, "text/html", file.length, LIFE), "text/html", file);
    var url = presigner().downloadUrl(key, TYPE, DISPOSITION, LIFE);

    var whole = Answer.toGet(url);
    var part = Answer.toGet(url, "bytes=10-19");

    assertThat(whole.body()).isEqualTo(file);
    assertThat(whole.header("Content-Type")).containsExactly(TYPE);
    assertThat(whole.header("Content-Disposition")).containsExactly(DISPOSITION);
    assertThat(part.status()).isEqualTo(206);
    assertThat(part.body()).isEqualTo(Arrays.copyOfRange(file, 10, 20));
  }

  @Test
  final void aUrlServesNoOtherKeyAndADownloadUrlStoresNothing() throws IOException {
    var own = written(file);
    var foreign = written(otherFile);
    var download = presigner().downloadUrl(own, TYPE, DISPOSITION, LIFE);

    put(bent(uploadUrl(own), own, foreign), new byte[file.length]);
    put(download, new byte[file.length]);

    assertThat(read(foreign)).isEqualTo(otherFile);
    assertThat(Answer.toGet(download).body()).isEqualTo(file);
    assertThat(Answer.toGet(bent(download, own, foreign)).body()).isNotEqualTo(otherFile);
  }

  @Test
  final void urlsStopWorkingWhenTheirLifeIsOver() throws IOException {
    var brief = Duration.ofSeconds(1);
    var upload = presigner().uploadUrl(newKey(), TYPE, 1, brief);
    var download = presigner().downloadUrl(written(new byte[1]), TYPE, DISPOSITION, brief);

    Waits.eventually(() -> assertThat(put(upload, new byte[1])).isBetween(400, 499));
    Waits.eventually(() -> assertThat(Answer.toGet(download).status()).isBetween(400, 499));
  }

  /** Parlor checks the copy, so the client must have no way to change it afterwards. */
  @Test
  final void aCopyStaysAsItIsWhateverBecomesOfItsSource() throws IOException {
    var source = written(file);
    var copy = new MediaKey(source.upload(), "sealed");

    assertThat(presigner().copy(source, copy)).hasValue(file.length);
    assertThat(media().list(source.upload())).contains(copy);
    assertThat(put(uploadUrl(source), otherFile)).isBetween(200, 299);
    assertThat(read(copy)).isEqualTo(file);
    media().delete(source);
    assertThat(read(copy)).isEqualTo(file);
  }

  @Test
  final void whatWasNeverSentHasNoCopy() throws IOException {
    var source = newKey();

    assertThat(presigner().copy(source, new MediaKey(source.upload(), "sealed"))).isEmpty();
    assertThat(media().list(source.upload())).isEmpty();
  }

  private Media media() {
    return subject.get(this::newMedia);
  }

  private Presigner presigner() {
    return media().presigner().orElseThrow(() -> new AssertionError("The media has no presigner."));
  }

  private URI uploadUrl(MediaKey key) {
    return presigner().uploadUrl(key, TYPE, file.length, LIFE);
  }

  private MediaKey written(byte[] bytes) throws IOException {
    var key = newKey();
    media().write(key, new ByteArrayInputStream(bytes), bytes.length);
    return key;
  }

  private byte[] read(MediaKey key) throws IOException {
    try (var bytes = media().read(key, 0, file.length)) {
      return bytes.readAllBytes();
    }
  }

  private static int put(URI url, byte[] bytes) throws IOException {
    return Answer.toPut(url, TYPE, bytes).status();
  }

  private static URI bent(URI url, MediaKey from, MediaKey to) {
    return URI.create(url.toString().replace(from.upload().toString(), to.upload().toString()));
  }

  private static MediaKey newKey() {
    return new MediaKey(new UploadId(UUID.randomUUID()), "copy");
  }
}
