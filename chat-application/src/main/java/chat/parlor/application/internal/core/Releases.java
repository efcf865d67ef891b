package chat.parlor.application.internal.core;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.storage.AttachmentStore;
import chat.parlor.application.storage.AttachmentStore.Place;
import chat.parlor.application.storage.AvatarStore;
import chat.parlor.application.storage.UploadStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Ends uses of uploads, and discards each upload with its last use. It needs only the database, so
 * it works where files are off too, and leaves the bytes to a node that sweeps.
 */
public final class Releases {
  private final AtomicBoolean discarded = new AtomicBoolean();

  /** Lets go of all that was attached to a message. */
  public void attachmentsOf(Batch batch, Message message) {
    var files = message.attachments();
    if (files.isEmpty()) return;
    batch.attachments().delete(files.stream().map(Attachment::id).toList());
    discardUnused(batch, files.stream().map(Attachment::uploadId).toList());
  }

  /** Lets go of the upload that is the avatar of a room or a user, if there is one. */
  public void avatarOf(Batch batch, UUID wearer) {
    if (!batch.has(AvatarStore.class)) return;
    var worn = batch.avatars().wornBy(wearer);
    if (worn.isEmpty()) return;
    batch.avatars().delete(wearer);
    discardUnused(batch, List.of(worn.get()));
  }

  /**
   * Discards at most {@code count} uploads that a deleted user never used. True if there was one.
   */
  public boolean unusedOf(Batch batch, UserId uploader, int count) {
    if (!batch.has(UploadStore.class)) return false;
    var unused = batch.uploads().unusedBy(uploader, count);
    if (!unused.isEmpty()) discardUnused(batch, unused);
    return !unused.isEmpty();
  }

  /** Whether an upload has been discarded since this was last asked. */
  public boolean takeNews() {
    return discarded.getAndSet(false);
  }

  /** Lets go of at most {@code count} attachments of a deleted room. True if none is left. */
  boolean attachmentsIn(Batch batch, ConversationId room, int count) {
    if (!batch.has(AttachmentStore.class)) return true;
    var places = batch.attachments().list(room, Long.MAX_VALUE, 0, count);
    if (places.isEmpty()) return true;
    batch.attachments().delete(places.stream().map(Place::id).toList());
    discardUnused(batch, places.stream().map(Place::upload).toList());
    return places.size() < count;
  }

  private void discardUnused(Batch batch, List<UploadId> ids) {
    // Locked first: of two nodes that each delete one of the last two uses, the second sees none.
    var locked = batch.uploads().lock(ids);
    var used = batch.uploads().inUse(locked.keySet());
    var unused =
        locked.values().stream()
            .filter(upload -> !used.contains(upload.id()))
            .map(upload -> new Custody(upload).discard())
            .toList();
    if (unused.isEmpty()) return;
    batch.uploads().update(unused);
    batch.onCommit(audience -> discarded.set(true));
  }
}
