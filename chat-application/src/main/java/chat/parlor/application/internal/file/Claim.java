package chat.parlor.application.internal.file;

import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A user's claim to some uploads, once their bytes have been looked at. What was wrong with those
 * is held back until the writer asks, for a retry or a refusal of access comes first.
 */
public final class Claim {
  private final UserId user;
  private final List<UploadId> ids;
  private final Map<UploadId, Refusal> faults;

  Claim(UserId user, List<UploadId> ids, Map<UploadId, Refusal> faults) {
    this.user = user;
    this.ids = ids;
    this.faults = faults;
  }

  /** Makes the uploads attachments. It refuses before it writes, so call it after other rules. */
  public List<Attachment> attach(Batch batch) {
    if (ids.isEmpty()) return List.of();
    return take(batch, Custody::attach).stream()
        .map(upload -> new Custody(upload).asAttachment(batch.newNumber()))
        .toList();
  }

  /** Refuses whatever {@link #attach} would, and writes nothing. */
  public void verify(Batch batch) {
    if (!ids.isEmpty()) used(batch, Custody::attach);
  }

  List<Upload> take(Batch batch, Function<Custody, Upload> use) {
    var taken = used(batch, use);
    batch.uploads().update(taken);
    return taken;
  }

  private List<Upload> used(Batch batch, Function<Custody, Upload> use) {
    var locked = batch.uploads().lock(ids);
    var taken = new ArrayList<Upload>();
    for (var id : ids) {
      var custody = Custody.of(user, Optional.ofNullable(locked.get(id)), batch.now());
      var fault = faults.get(id);
      // Another request may have sealed it since.
      if (fault != null && !custody.isSealed()) throw fault;
      taken.add(use.apply(custody));
    }
    return taken;
  }
}
