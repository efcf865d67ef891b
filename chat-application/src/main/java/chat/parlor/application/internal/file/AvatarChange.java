package chat.parlor.application.internal.file;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Releases;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.file.internal.FileRefusals;
import chat.parlor.domain.file.internal.UploadIds;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A new avatar URL for a room or a user, which may or may not be that of an upload. */
public final class AvatarChange {
  private final Releases releases;
  private final boolean isUpload;
  private final Optional<UploadId> upload;
  private final Claim claim;

  private AvatarChange(
      Releases releases, boolean isUpload, Optional<UploadId> upload, Claim claim) {
    this.releases = releases;
    this.isUpload = isUpload;
    this.upload = upload;
    this.claim = claim;
  }

  /** Checks the image behind {@code url}, if it is an upload. Never call it on the writer. */
  public static AvatarChange to(@Nullable String url, UserId user, Core core, Filing filing) {
    var key =
        Optional.ofNullable(url)
            .filter(any -> filing.isOn())
            .map(Text::trim)
            .flatMap(Urls::avatarKeyIn);
    var upload =
        key.flatMap(known -> core.read(stores -> stores.uploads().findByAvatarKey(known)))
            .map(Upload::id);
    var claim = filing.claim(user, new UploadIds(upload.stream().toList()));
    return new AvatarChange(core.releases(), key.isPresent(), upload, claim);
  }

  /**
   * Keeps the new upload and lets go of the old. It refuses before it writes, so call it after
   * other rules, with the wearer locked.
   */
  public void apply(Batch batch, UUID wearer) {
    if (!isUpload) {
      releases.avatarOf(batch, wearer);
      return;
    }
    var id = upload.orElseThrow(FileRefusals::uploadNotFound);
    // Anyone who may change the avatar may also leave it as it is.
    if (batch.avatars().wornBy(wearer).equals(upload)) return;
    claim.take(batch, Custody::wear);
    releases.avatarOf(batch, wearer);
    batch.avatars().insert(wearer, id);
  }
}
