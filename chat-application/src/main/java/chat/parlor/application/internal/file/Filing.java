package chat.parlor.application.internal.file;

import chat.parlor.application.file.FileContent;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.media.Media;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.file.internal.UploadIds;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the other features need of files. With no {@link Media}, it refuses them. */
public final class Filing {
  /** How long a link works. */
  public static final Duration LINK_LIFE = Urls.LIFE;

  /** How often {@link #tick} should be called. */
  public static final Duration TICK = Duration.ofMillis(100);

  private final Core core;
  private final Optional<Vault> vault;

  public Filing(Core core, @Nullable FileOptions options) {
    this.core = core;
    vault = Optional.ofNullable(options).map(given -> Vault.open(core, given));
  }

  /** Whether {@link #claim} would block. Bytes that came through Parlor were checked on the way. */
  public boolean mustCheck(UploadIds ids) {
    return !ids.isEmpty() && vault.flatMap(open -> open.shelves().presigner()).isPresent();
  }

  /** Seals those of the user's uploads that are not sealed yet. Never call it on the writer. */
  public Claim claim(UserId user, UploadIds ids) {
    if (ids.isEmpty()) return new Claim(user, List.of(), Map.of());
    var faults = new HashMap<UploadId, Refusal>();
    var presigner = vault().shelves().presigner();
    for (var id : presigner.isPresent() ? ids.values() : List.<UploadId>of()) {
      try {
        var custody = Custody.of(user, core.read(stores -> stores.uploads().find(id)), core.now());
        if (!custody.isSealed()) vault().intake().collect(custody, presigner.orElseThrow());
      } catch (Refusal fault) {
        faults.put(id, fault);
        if (fault.kind() == Refusal.Kind.UNAVAILABLE) {
          // The rest would each wait for the same outage.
          ids.values().forEach(each -> faults.putIfAbsent(each, fault));
          break;
        }
      }
    }
    return new Claim(user, ids.values(), faults);
  }

  /** A new link, for a reader who has been admitted. Never call it inside a transaction. */
  public URI link(AttachmentId id, Upload upload) {
    return vault().urls().toRead(id, upload);
  }

  /** The bytes, for a reader who has been admitted. */
  public FileContent content(Upload upload) {
    return vault().shelves().content(upload, Urls.disposition(upload.fileName()));
  }

  /** Starts a sweep if one is due, and costs nothing otherwise. */
  public void tick() {
    vault.ifPresent(open -> open.sweeper().tick());
  }

  public void close() {
    vault.ifPresent(open -> open.sweeper().close());
  }

  boolean isOn() {
    return vault.isPresent();
  }

  Vault vault() {
    return vault.orElseThrow(() -> Refusals.unsupported("files"));
  }
}
