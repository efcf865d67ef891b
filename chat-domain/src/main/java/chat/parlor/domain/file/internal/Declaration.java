package chat.parlor.domain.file.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;

/** What a user says of a file before sending its bytes. */
public record Declaration(FileName name, FileType type, long size, Waveform waveform) {

  /** Checks every field, and holds the size to {@code maxBytes}. */
  public static Declaration of(
      String name, String type, long size, List<Integer> waveform, long maxBytes) {
    Fields.checkAll(
        () -> new FileName(name),
        () -> FileType.parse(type),
        () -> new Waveform(waveform),
        () -> {
          if (size < 1) throw Refusal.invalid("size", "must be at least 1");
        });
    if (size > maxBytes) throw FileRefusals.tooLarge(maxBytes);
    return new Declaration(new FileName(name), FileType.parse(type), size, new Waveform(waveform));
  }

  /** The upload that waits for these bytes. Only an image gets {@code avatarKey}. */
  public Upload open(UploadId id, UserId uploader, String avatarKey, Instant now) {
    return Upload.builder()
        .id(id)
        .uploaderId(uploader)
        .fileName(name.value())
        .contentType(type.mediaType())
        .size(size)
        .waveform(waveform.points())
        .avatarKey(type.isImage() ? avatarKey : null)
        .createdAt(now)
        .stage(Upload.Stage.UNUSED)
        .dueAt(now.plus(Custody.UNUSED_LIFE))
        .build();
  }
}
