package chat.parlor.application.internal.file;

import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.file.Uploads;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.Custody;
import chat.parlor.domain.file.internal.Declaration;
import chat.parlor.domain.user.UserId;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Uploads, for one user. */
public final class UploadUseCases implements Uploads {
  private final Core core;
  private final Filing filing;
  private final UserId user;

  public UploadUseCases(Core core, Filing filing, UserId user) {
    this.core = core;
    this.filing = filing;
    this.user = user;
  }

  @Override
  public UploadTicket begin(NewUpload file) {
    var vault = filing.vault();
    var declared =
        Declaration.of(
            file.fileName(), file.contentType(), file.size(), file.waveform(), vault.maxBytes());
    String avatarKey = vault.tokens().newSecret();
    var upload =
        core.writer()
            .run(
                user,
                Command.of(
                    batch -> {
                      var uploader = batch.user(user).id();
                      var opened =
                          declared.open(
                              new UploadId(batch.newId()), uploader, avatarKey, batch.now());
                      batch.uploads().insert(opened);
                      return opened;
                    }));
    return new Ticket(upload, vault.urls().toWrite(upload));
  }

  @Override
  public void write(UploadId id, InputStream bytes) {
    filing.vault().intake().write(own(stores -> stores.uploads().find(id)), bytes);
  }

  @Override
  public UploadId idAt(String url) {
    return own(stores ->
            Urls.avatarKeyIn(url)
                .flatMap(stores.uploads()::findByAvatarKey)
                .or(() -> Urls.uploadIdIn(url).flatMap(stores.uploads()::find)))
        .upload()
        .id();
  }

  @Override
  public void confirm(UploadId id, String contentType, long size) {
    own(stores -> stores.uploads().find(id)).checkRestated(contentType, size);
  }

  private Custody own(Function<Stores, Optional<Upload>> find) {
    return Custody.of(user, core.read(find), core.now());
  }

  private record Ticket(Upload upload, URI url) implements UploadTicket {
    @Override
    public UploadId id() {
      return upload.id();
    }

    @Override
    public Map<String, String> requiredHeaders() {
      return Map.of("Content-Type", upload.contentType());
    }

    @Override
    public Duration expiresIn() {
      return Urls.LIFE;
    }

    @Override
    public Optional<URI> avatarUrl() {
      return upload.avatarKey().map(Urls::avatar);
    }

    /** Leaves out the URL, which is a credential. */
    @Override
    public String toString() {
      return "UploadTicket[id=" + id() + "]";
    }
  }
}
