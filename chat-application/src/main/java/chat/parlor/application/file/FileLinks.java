package chat.parlor.application.file;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import java.io.InputStream;

/**
 * What stands behind Parlor's own file URLs. They are relative to wherever the API is served, and
 * whoever has one needs no other credential. The HTTP adapter serves them through this.
 *
 * <p>A token that Parlor did not make for that very use is refused as {@code invalid_file_link},
 * and one that is too old as {@code file_link_expired}.
 */
public interface FileLinks {
  /**
   * {@code PUT uploads/{id}/content?token=}, which does as {@link Uploads#write}.
   *
   * @throws Refusal also {@code too_many_uploads}, while 16 of the uploader's are under way
   */
  void receive(UploadId id, String token, InputStream bytes);

  /**
   * {@code GET attachments/{id}/content?token=}. It ends early if the attachment goes.
   *
   * @throws Refusal also {@code attachment_not_found}
   */
  FileContent attachment(AttachmentId id, String token);

  /**
   * {@code GET avatars/{key}}.
   *
   * @throws Refusal {@code avatar_not_found}, unless the image is an avatar now
   */
  FileContent avatar(String key);
}
