package chat.parlor.application.file;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.util.List;

/**
 * The files on messages, for the acting user. An attachment is within reach only while its message
 * is: not once that is deleted, hidden or cleared, or the user has left.
 */
public interface Attachments {
  /**
   * Adds the user's uploads to their own message, which can have 20. All are added, or none.
   *
   * @throws Refusal {@code not_allowed}, {@code message_deleted}, {@code upload_not_found}, {@code
   *     upload_incomplete} or {@code upload_used}; or what {@link Uploads#write} says of bytes that
   *     went straight to the store
   */
  Message add(MessageId message, List<UploadId> uploads);

  /** Adds one recording. The waveform takes the place of any that came with the upload. */
  Message add(MessageId message, UploadId upload, List<Integer> waveform);

  /**
   * An attachment, with a new link.
   *
   * @throws Refusal {@code attachment_not_found}, or {@code not_member} in a public room
   */
  SharedFile get(AttachmentId id);

  /**
   * An attachment's bytes, for a host that serves them itself.
   *
   * @throws Refusal as {@link #get} does
   */
  FileContent content(AttachmentId id);

  /**
   * A conversation's attachments, the last attached first. The cursor is an attachment's number.
   */
  Page<SharedFile> list(ConversationId conversation, PageRequest page);
}
