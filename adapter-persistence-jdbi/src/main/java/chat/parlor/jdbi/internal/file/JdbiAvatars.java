package chat.parlor.jdbi.internal.file;

import chat.parlor.application.storage.AvatarStore;
import chat.parlor.domain.file.UploadId;
import chat.parlor.jdbi.internal.sql.Columns;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Avatars, in {@code parlor_avatars}. */
public final class JdbiAvatars implements AvatarStore {
  private final Handle handle;

  public JdbiAvatars(Handle handle) {
    this.handle = handle;
  }

  @Override
  public Optional<UploadId> wornBy(UUID wearer) {
    return handle
        .select("SELECT upload_id FROM parlor_avatars WHERE wearer_id = ?", wearer)
        .map((row, context) -> new UploadId(Columns.uuid(row, "upload_id")))
        .findOne();
  }

  @Override
  public boolean isWorn(UploadId upload) {
    return handle
        .select("SELECT EXISTS (SELECT 1 FROM parlor_avatars WHERE upload_id = ?)", upload.value())
        .mapTo(Boolean.class)
        .one();
  }

  @Override
  public void insert(UUID wearer, UploadId upload) {
    handle.execute(
        "INSERT INTO parlor_avatars (wearer_id, upload_id) VALUES (?, ?)", wearer, upload.value());
  }

  @Override
  public void delete(UUID wearer) {
    handle.execute("DELETE FROM parlor_avatars WHERE wearer_id = ?", wearer);
  }
}
