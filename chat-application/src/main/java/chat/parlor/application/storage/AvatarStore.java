package chat.parlor.application.storage;

import chat.parlor.domain.file.UploadId;
import java.util.Optional;
import java.util.UUID;

/** Port: which upload is whose avatar. A wearer is the id of a room or of a user. */
public interface AvatarStore {
  /**
   * The upload that is this wearer's avatar. Empty if they have none, or one that is only a URL.
   */
  Optional<UploadId> wornBy(UUID wearer);

  /** Whether the upload is anyone's avatar. */
  boolean isWorn(UploadId upload);

  /**
   * Makes an upload a wearer's avatar. Fails if the wearer has one. An upload can have many
   * wearers.
   */
  void insert(UUID wearer, UploadId upload);

  /** Takes off the wearer's avatar, if they have one. The upload is left as it is. */
  void delete(UUID wearer);
}
