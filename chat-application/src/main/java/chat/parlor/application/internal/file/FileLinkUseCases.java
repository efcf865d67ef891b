package chat.parlor.application.internal.file;

import chat.parlor.application.file.FileContent;
import chat.parlor.application.file.FileLinks;
import chat.parlor.application.internal.core.Core;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.file.internal.FileRefusals;
import chat.parlor.domain.user.UserId;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Serves Parlor's own file URLs. */
public final class FileLinkUseCases implements FileLinks {
  /** A transfer holds one of the web server's threads, and one user must not hold them all. */
  private static final int MAX_AT_ONCE = 16;

  private final Core core;
  private final Filing filing;
  private final Map<UserId, Integer> underWay = new ConcurrentHashMap<>();

  public FileLinkUseCases(Core core, Filing filing) {
    this.core = core;
    this.filing = filing;
  }

  @Override
  public void receive(UploadId id, String token, InputStream bytes) {
    var vault = filing.vault();
    vault.tokens().verify(Urls.pathOf(id), token);
    var custody = Custody.live(core.read(stores -> stores.uploads().find(id)), core.now());
    var uploader = custody.upload().uploaderId();
    int atOnce = underWay.merge(uploader, 1, Integer::sum);
    try {
      if (atOnce > MAX_AT_ONCE) throw FileRefusals.tooManyAtOnce(MAX_AT_ONCE);
      vault.intake().write(custody, bytes);
    } finally {
      underWay.computeIfPresent(uploader, (same, count) -> count == 1 ? null : count - 1);
    }
  }

  @Override
  public FileContent attachment(AttachmentId id, String token) {
    filing.vault().tokens().verify(Urls.pathOf(id), token);
    var upload =
        core.read(
            stores ->
                stores.attachments().find(id).flatMap(at -> stores.uploads().find(at.upload())));
    return filing.content(upload.orElseThrow(FileRefusals::attachmentNotFound));
  }

  @Override
  public FileContent avatar(String key) {
    var shelves = filing.vault().shelves();
    if (!Urls.isAvatarKey(key)) throw FileRefusals.avatarNotFound();
    var worn =
        core.read(
            stores ->
                stores
                    .uploads()
                    .findByAvatarKey(key)
                    .filter(upload -> stores.avatars().isWorn(upload.id())));
    // What its uploader called the file is nobody else's business.
    return shelves.content(worn.orElseThrow(FileRefusals::avatarNotFound), "attachment");
  }
}
