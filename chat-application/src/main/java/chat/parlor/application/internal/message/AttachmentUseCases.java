package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.file.Attachments;
import chat.parlor.application.file.FileContent;
import chat.parlor.application.file.SharedFile;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.notice.Notice.MessageChanged.Kind;
import chat.parlor.application.storage.AttachmentStore.Place;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.file.internal.FileRefusals;
import chat.parlor.domain.file.internal.UploadIds;
import chat.parlor.domain.file.internal.Waveform;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.user.UserId;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Attachments, for one user. */
public final class AttachmentUseCases implements Attachments {
  private final Core core;
  private final Filing filing;
  private final UserId user;

  public AttachmentUseCases(Core core, Filing filing, UserId user) {
    this.core = core;
    this.filing = filing;
    this.user = user;
  }

  @Override
  public Message add(MessageId message, List<UploadId> uploads) {
    return add(message, new UploadIds(uploads), UnaryOperator.identity());
  }

  @Override
  public Message add(MessageId message, UploadId upload, List<Integer> waveform) {
    var points = new Waveform(waveform).points();
    return add(
        message, new UploadIds(List.of(upload)), file -> file.toBuilder().waveform(points).build());
  }

  @Override
  public SharedFile get(AttachmentId id) {
    return share(core.read(stores -> find(stores, id)));
  }

  @Override
  public FileContent content(AttachmentId id) {
    return filing.content(core.read(stores -> find(stores, id)).upload());
  }

  @Override
  public Page<SharedFile> list(ConversationId conversation, PageRequest page) {
    return core.read(
            stores -> page(stores, Sight.from(stores, stores.seat(conversation, user)), page))
        .as(found -> found.stream().map(this::share).toList());
  }

  private Message add(MessageId id, UploadIds uploads, UnaryOperator<Attachment> finish) {
    if (uploads.isEmpty()) throw Refusal.invalid("attachment_ids", "must name an upload");
    var claim = filing.claim(user, uploads);
    return core.writer()
        .run(
            user,
            Revisions.of(
                user,
                id,
                (batch, seen) -> {
                  var message = seen.requireVisible().message();
                  var author = new Author(seen.seat());
                  author.checkAttach(message, uploads);
                  Regards.requireHeard(batch, seen.seat());
                  var added = claim.attach(batch).stream().map(finish).toList();
                  batch.attachments().insert(message, added);
                  return Revisions.store(batch, seen, author.attach(message, added), Kind.UPDATED);
                }));
  }

  private Found find(Stores stores, AttachmentId id) {
    var place = stores.attachments().find(id).orElseThrow(FileRefusals::attachmentNotFound);
    try {
      var seen = Sight.of(stores, user, place.message()).requireVisible();
      return found(stores, seen.sight(), List.of(place)).get(0);
    } catch (Refusal refusal) {
      // The same answer as for an id that never was, or it would tell that the message exists.
      throw refusal.kind() == Refusal.Kind.NOT_FOUND ? FileRefusals.attachmentNotFound() : refusal;
    }
  }

  /** One stretch is enough, unless the member has hidden some of its messages. */
  private static Slice<Found> page(Stores stores, Sight sight, PageRequest page) {
    int wanted = Slice.fetchSize(page);
    long cleared = sight.reader().view().clearedSeq();
    long before = Slice.numberCursor(page).orElse(Long.MAX_VALUE);
    var found = new ArrayList<Found>();
    while (found.size() < wanted) {
      var places = stores.attachments().list(sight.conversation().id(), before, cleared, wanted);
      found.addAll(found(stores, sight, places));
      if (places.size() < wanted) break;
      before = places.get(places.size() - 1).number();
    }
    return Slice.of(found, page, each -> each.attachment().number());
  }

  /** Those of these attachments that the member sees, in the same order. */
  private static List<Found> found(Stores stores, Sight sight, List<Place> places) {
    var seqs = places.stream().map(Place::seq).distinct().toList();
    var messages = sight.stamp(sight.visible(stores.messages().at(sight.conversation(), seqs)));
    var uploads = stores.uploads().findAll(places.stream().map(Place::upload).toList());
    var found = new HashMap<AttachmentId, Found>();
    for (var message : messages) {
      for (var file : message.attachments()) {
        var upload = uploads.get(file.uploadId());
        if (upload != null) found.put(file.id(), new Found(file, message, upload));
      }
    }
    return places.stream().flatMap(place -> Stream.ofNullable(found.get(place.id()))).toList();
  }

  private SharedFile share(Found found) {
    var file = found.attachment();
    return new Shared(file, found.message(), filing.link(file.id(), found.upload()));
  }

  private record Found(Attachment attachment, Message message, Upload upload) {}

  private record Shared(Attachment attachment, Message message, URI url) implements SharedFile {
    @Override
    public Duration expiresIn() {
      return Filing.LINK_LIFE;
    }

    /** Leaves out the URL, which is a credential. */
    @Override
    public String toString() {
      return "SharedFile[id=" + attachment.id() + "]";
    }
  }
}
