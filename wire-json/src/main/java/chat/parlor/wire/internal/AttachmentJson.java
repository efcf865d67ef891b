package chat.parlor.wire.internal;

import chat.parlor.domain.file.Attachment;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file on a message. It has no link, for that is made for one reader and soon expires. */
public record AttachmentJson(
    UUID id, String fileName, String contentType, long size, @Nullable List<Integer> waveform) {

  public static AttachmentJson of(Attachment attachment) {
    return new AttachmentJson(
        attachment.id().value(),
        attachment.fileName(),
        attachment.contentType(),
        attachment.size(),
        attachment.waveform().isEmpty() ? null : attachment.waveform());
  }
}
