package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Port: where attachments are. The attachments themselves are stored with their messages. */
public interface AttachmentStore {
  /** Notes these attachments, which are new on the message. */
  void insert(Message message, List<Attachment> attachments);

  /** Where an attachment is. Empty once it is deleted. */
  Optional<Place> find(AttachmentId id);

  /**
   * A conversation's attachments with numbers below {@code number}, on messages above {@code seq},
   * highest number first. A room that is marked as deleted still has its own.
   */
  List<Place> list(ConversationId conversation, long number, long seq, int limit);

  /** Forgets these attachments. Their messages and uploads are left as they are. */
  void delete(Collection<AttachmentId> ids);

  /**
   * An attachment, the upload that it uses, and the message that it is on.
   *
   * @param number the attachment's own number, by which lists are ordered
   * @param seq the message's place in its conversation
   */
  record Place(AttachmentId id, long number, UploadId upload, MessageId message, long seq) {}
}
