package chat.parlor.domain.file.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.UploadId;
import java.util.List;
import java.util.Set;

/** The uploads that one request attaches, in order. */
public record UploadIds(List<UploadId> values) {
  private static final int MAX_PER_MESSAGE = 20;

  public UploadIds {
    values = List.copyOf(values);
    checkCount(values.size());
    if (values.size() > 1 && Set.copyOf(values).size() < values.size()) {
      throw Refusal.invalid("attachment_ids", "must not name an upload twice");
    }
  }

  /** Refuses to add these to a message that has too many already. */
  public void checkRoomBeside(List<Attachment> present) {
    checkCount(present.size() + values.size());
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  private static void checkCount(int count) {
    if (count > MAX_PER_MESSAGE) {
      throw Refusal.invalid(
          "attachment_ids", "must leave a message with at most " + MAX_PER_MESSAGE + " files");
    }
  }
}
