package chat.parlor.application.internal.file;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.application.media.Presigner;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.file.internal.FileRefusals;
import chat.parlor.domain.file.internal.FileType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Checks bytes and seals them. Each attempt has a copy of its own, under a name for which no URL is
 * ever signed, and checks that copy. The first to be recorded is the file for good.
 */
final class Intake {
  private static final int CHUNK = 64 * 1024;

  private final Core core;
  private final Shelves shelves;

  Intake(Core core, Shelves shelves) {
    this.core = core;
    this.shelves = shelves;
  }

  /** Where a client's own {@code PUT} lands. */
  static MediaKey staging(UploadId upload) {
    return new MediaKey(upload, "incoming");
  }

  /** Takes the bytes from a stream. */
  void write(Custody custody, InputStream source) {
    var bytes = new Incoming(source, custody, core.clock());
    if (custody.isSealed()) {
      requireSame(custody.upload(), bytes);
      return;
    }
    var copy = newCopy(custody);
    var sealed = seal(custody, copy, media -> store(media, custody, copy, bytes));
    if (Shelves.sealed(sealed).equals(copy)) return;
    try {
      shelves.run(media -> requireSame(media, sealed, copy));
    } finally {
      shelves.drop(copy);
    }
  }

  /** Takes the bytes that a client has put straight into the store. */
  void collect(Custody custody, Presigner presigner) {
    var staging = staging(custody.upload().id());
    var copy = newCopy(custody);
    var sealed =
        seal(
            custody,
            copy,
            media -> {
              long size = presigner.copy(staging, copy).orElseThrow(FileRefusals::uploadIncomplete);
              custody.checkSize(size);
              try (var head = media.read(copy, 0, Math.min(size, FileType.HEAD_BYTES))) {
                custody.checkType(head.readAllBytes());
              }
              return copy;
            });
    shelves.drop(Shelves.sealed(sealed).equals(copy) ? staging : copy);
  }

  private Upload seal(Custody custody, MediaKey copy, Shelves.Errand<?> makeAndCheck) {
    try {
      shelves.run(makeAndCheck);
      return core.writer()
          .run(custody.upload().uploaderId(), Command.of(batch -> record(batch, copy)));
    } catch (Refusal refusal) {
      // After an outage the copy may be recorded after all. The sweep will know.
      if (refusal.kind() != Refusal.Kind.UNAVAILABLE) shelves.drop(copy);
      throw refusal;
    }
  }

  private static Upload record(Batch batch, MediaKey copy) {
    var locked = batch.uploads().lock(List.of(copy.upload())).get(copy.upload());
    var sealed = Custody.live(Optional.ofNullable(locked), batch.now()).seal(copy.copy());
    batch.uploads().update(List.of(sealed));
    return sealed;
  }

  private static MediaKey store(Media media, Custody custody, MediaKey copy, Incoming bytes)
      throws IOException {
    byte[] head = bytes.readNBytes(FileType.HEAD_BYTES);
    custody.checkType(head);
    var whole = new SequenceInputStream(new ByteArrayInputStream(head), bytes);
    media.write(copy, whole, custody.upload().size());
    bytes.finish();
    return copy;
  }

  /** Lets a client that lost the answer repeat itself. */
  private void requireSame(Upload sealed, InputStream bytes) {
    shelves.run(media -> requireSame(media, sealed, bytes));
  }

  private static Upload requireSame(Media media, Upload sealed, MediaKey copy) throws IOException {
    try (var bytes = media.read(copy, 0, sealed.size())) {
      return requireSame(media, sealed, bytes);
    }
  }

  private static Upload requireSame(Media media, Upload sealed, InputStream bytes)
      throws IOException {
    try (var stored = media.read(Shelves.sealed(sealed), 0, sealed.size())) {
      while (true) {
        byte[] chunk = bytes.readNBytes(CHUNK);
        if (!Arrays.equals(chunk, stored.readNBytes(CHUNK))) throw FileRefusals.uploadSealed();
        if (chunk.length < CHUNK) return sealed;
      }
    }
  }

  private static MediaKey newCopy(Custody custody) {
    return new MediaKey(custody.upload().id(), UUID.randomUUID().toString().replace("-", ""));
  }
}
