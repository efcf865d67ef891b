package chat.parlor.application.storage;

import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Port: what is known of uploads. Their bytes are elsewhere. */
public interface UploadStore {
  /** Stores a new upload, whose bytes have yet to arrive. */
  void insert(Upload upload);

  /** The upload with this id, at any stage and without a lock. Empty if there is none. */
  Optional<Upload> find(UploadId id);

  /** Those of these that exist, at any stage and without a lock. */
  Map<UploadId, Upload> findAll(Collection<UploadId> ids);

  /** The upload with exactly this avatar key, whether or not it is an avatar now. */
  Optional<Upload> findByAvatarKey(String key);

  /**
   * Those that exist, as they are once no other transaction can change them until this one ends.
   */
  Map<UploadId, Upload> lock(Collection<UploadId> ids);

  /** Stores new names, waveforms, avatar keys, stages, seals and due times. */
  void update(Collection<Upload> uploads);

  /** Forgets a discarded upload, whose bytes have been erased. */
  void delete(UploadId id);

  /** Those that have a due time, earliest first. */
  List<Upload> nextDue(int limit);

  /** Some of the user's that are at the stage {@code UNUSED}. */
  List<UploadId> unusedBy(UserId uploader, int limit);

  /** Those among {@code ids} that an attachment or an avatar uses. */
  Set<UploadId> inUse(Collection<UploadId> ids);
}
