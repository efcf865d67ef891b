package chat.parlor.application.storage;

import chat.parlor.domain.file.UploadId;
import java.util.Optional;
import java.util.UUID;

/** Port: which upload is whose avatar. A wearer is the id of a room or of a user. */
public interface AvatarStore {
  Optional<UploadId> wornBy(UUID wearer);

  /** Whether the upload is anyone's avatar. */
  boolean isWorn(UploadId upload);

  /** Fails if the wearer has one. */
  void insert(UUID wearer, UploadId upload);

  void delete(UUID wearer);
}
