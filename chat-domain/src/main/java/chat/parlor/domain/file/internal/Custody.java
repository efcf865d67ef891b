package chat.parlor.domain.file.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.Upload.Stage;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The life of an upload: who may use it, which bytes it takes, and when it goes. */
public record Custody(Upload upload) {
  /** How long an upload waits for its first use. By then nobody is still sending bytes to it. */
  public static final Duration UNUSED_LIFE = Duration.ofDays(1);

  /** Admits a user to an upload. To all but its uploader, it does not exist. */
  public static Custody of(UserId user, Optional<Upload> found, Instant now) {
    return live(found.filter(upload -> upload.uploaderId().equals(user)), now);
  }

  /** An upload that is neither discarded nor overdue for it. */
  public static Custody live(Optional<Upload> found, Instant now) {
    return found
        .map(Custody::new)
        .filter(custody -> !custody.isDiscarded() && !custody.isAbandonedAt(now))
        .orElseThrow(FileRefusals::uploadNotFound);
  }

  public boolean isSealed() {
    return upload.sealedAs().isPresent();
  }

  public boolean isDiscarded() {
    return upload.stage() == Stage.DISCARDED;
  }

  public boolean isAbandonedAt(Instant now) {
    return upload.stage() == Stage.UNUSED && !now.isBefore(deadline());
  }

  /** Refuses bytes that are more or fewer than were declared. */
  public void checkSize(long size) {
    if (size > upload.size()) throw FileRefusals.longerThanDeclared(upload.size());
    if (size < upload.size()) throw FileRefusals.shorterThanDeclared(upload.size());
  }

  /** Refuses bytes that do not begin as the declared type does. */
  public void checkType(byte[] head) {
    if (!FileType.parse(upload.contentType()).matches(head)) {
      throw FileRefusals.notOfType(upload.contentType());
    }
  }

  /** Refuses a type or a size other than those that were declared. */
  public void checkRestated(String type, long size) {
    if (!FileType.parse(type).mediaType().equals(upload.contentType())) {
      throw Refusal.invalid("content_type", "must be that of the upload, " + upload.contentType());
    }
    if (size != upload.size()) {
      throw Refusal.invalid("size", "must be that of the upload, " + upload.size());
    }
  }

  /** The upload with a checked copy as its bytes for good, unless another copy came first. */
  public Upload seal(String copy) {
    return isSealed() ? upload : upload.toBuilder().sealedAs(copy).build();
  }

  /** The upload once it is on a message. */
  public Upload attach() {
    if (upload.stage() == Stage.ATTACHED) throw FileRefusals.uploadUsed();
    return used(Stage.ATTACHED);
  }

  /** The upload once it is an avatar, which it can be of any number of things. */
  public Upload wear() {
    return used(upload.stage() == Stage.UNUSED ? Stage.AVATAR : upload.stage());
  }

  /** The attachment that the upload first becomes. */
  public Attachment asAttachment(long number) {
    return Attachment.builder()
        .id(new AttachmentId(upload.id().value()))
        .number(number)
        .uploadId(upload.id())
        .fileName(upload.fileName())
        .contentType(upload.contentType())
        .size(upload.size())
        .waveform(upload.waveform())
        .build();
  }

  /** The upload with nothing left of what its user gave, and due whatever a node's clock says. */
  public Upload discard() {
    return upload.toBuilder()
        .stage(Stage.DISCARDED)
        .fileName("")
        .waveform(List.of())
        .avatarKey(null)
        .dueAt(Instant.EPOCH)
        .build();
  }

  /** The one copy that a sweep must leave. */
  public Optional<String> copyToKeep() {
    return isDiscarded() ? Optional.empty() : upload.sealedAs();
  }

  /**
   * What remains after a sweep that began at {@code start}. Before the deadline a link may still
   * bring bytes, so even a discarded upload stays for one more sweep.
   */
  public Optional<Upload> swept(Instant start) {
    if (start.isBefore(deadline())) return Optional.of(dueAt(deadline()));
    return isDiscarded() ? Optional.empty() : Optional.of(dueAt(null));
  }

  public Upload dueAt(@Nullable Instant time) {
    return upload.toBuilder().dueAt(time).build();
  }

  private Upload used(Stage stage) {
    if (!isSealed()) throw FileRefusals.uploadIncomplete();
    return upload.toBuilder().stage(stage).build();
  }

  private Instant deadline() {
    return upload.createdAt().plus(UNUSED_LIFE);
  }
}
