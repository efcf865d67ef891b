package chat.parlor.jdbi.internal.file;

import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A message's attachments as one column, null for none: a line for each, with tabs between its
 * fields. A file's name holds no control character, so nothing needs escaping.
 */
public final class AttachmentColumn {
  private AttachmentColumn() {}

  public static @Nullable String write(List<Attachment> attachments) {
    if (attachments.isEmpty()) return null;
    return attachments.stream().map(AttachmentColumn::line).collect(Collectors.joining("\n"));
  }

  public static List<Attachment> read(@Nullable String column) {
    return column == null ? List.of() : column.lines().map(AttachmentColumn::parse).toList();
  }

  private static String line(Attachment file) {
    return String.join(
        "\t",
        file.id().toString(),
        Long.toString(file.number()),
        file.uploadId().toString(),
        file.contentType(),
        Long.toString(file.size()),
        Waveforms.write(file.waveform()),
        file.fileName());
  }

  private static Attachment parse(String line) {
    String[] fields = line.split("\t", -1);
    return Attachment.builder()
        .id(new AttachmentId(UUID.fromString(fields[0])))
        .number(Long.parseLong(fields[1]))
        .uploadId(new UploadId(UUID.fromString(fields[2])))
        .contentType(fields[3])
        .size(Long.parseLong(fields[4]))
        .waveform(Waveforms.read(fields[5]))
        .fileName(fields[6])
        .build();
  }
}
