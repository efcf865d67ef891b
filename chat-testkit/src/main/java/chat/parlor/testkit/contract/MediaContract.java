package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What a {@link Media} must do. {@link PresignerContract} has the tests of its URLs. */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class MediaContract {
  private final byte[] file = SampleFiles.png(300_000);
  private final Subject<Media> subject = new Subject<>();

  /** For subclasses. */
  protected MediaContract() {}

  /** The adapter. It is asked for once, and may hold files already. */
  protected abstract Media newMedia(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void whatWasWrittenIsReadWholeOrInStretches() throws IOException {
    var key = written(newKey());

    assertThat(read(key, 0, file.length)).isEqualTo(file);
    assertThat(read(key, 0, 1)).containsExactly(file[0]);
    assertThat(read(key, 70_000, 100_000)).isEqualTo(Arrays.copyOfRange(file, 70_000, 170_000));
    assertThat(read(key, file.length - 1, 1)).containsExactly(file[file.length - 1]);
  }

  @Test
  final void aWriteTakesItsSizeAndLeavesTheRestOfTheStream() throws IOException {
    var stream = new ByteArrayInputStream(file);

    media().write(newKey(), stream, 1_000);

    assertThat(stream.available()).isEqualTo(file.length - 1_000);
  }

  @Test
  final void aStreamThatEndsEarlyFailsTheWrite() {
    assertThatThrownBy(
            () -> media().write(newKey(), new ByteArrayInputStream(file), file.length + 1))
        .isInstanceOf(IOException.class);
  }

  @Test
  final void whatAStreamThrowsComesOutAsItIs() {
    var fault = new IllegalStateException("the caller's");
    var failing =
        new SequenceInputStream(
            new ByteArrayInputStream(file),
            new InputStream() {
              @Override
              public int read() {
                throw fault;
              }

              @Override
              public int read(byte[] into, int offset, int length) {
                throw fault;
              }
            });

    assertThatThrownBy(() -> media().write(newKey(), failing, file.length + 1)).isSameAs(fault);
  }

  @Test
  final void anUploadsCopiesAreListedAndDeletedOneByOne() throws IOException {
    var first = written(newKey());
    var second = written(new MediaKey(first.upload(), first.copy() + "2"));
    written(newKey());
    assertThat(media().list(first.upload())).containsExactlyInAnyOrder(first, second);

    media().delete(first);
    media().delete(first);

    assertThat(media().list(first.upload())).containsExactly(second);
    assertThatThrownBy(() -> read(first, 0, 1)).isInstanceOf(NoSuchFileException.class);
  }

  @Test
  final void anUploadThatWasNeverWrittenHasNothing() throws IOException {
    var key = newKey();

    media().delete(key);

    assertThat(media().list(key.upload())).isEmpty();
    assertThatThrownBy(() -> read(key, 0, 1)).isInstanceOf(NoSuchFileException.class);
  }

  private Media media() {
    return subject.get(this::newMedia);
  }

  private MediaKey written(MediaKey key) throws IOException {
    media().write(key, new ByteArrayInputStream(file), file.length);
    return key;
  }

  private byte[] read(MediaKey key, long offset, long length) throws IOException {
    try (var bytes = media().read(key, offset, length)) {
      return bytes.readAllBytes();
    }
  }

  private static MediaKey newKey() {
    return new MediaKey(new UploadId(UUID.randomUUID()), "copy");
  }
}
