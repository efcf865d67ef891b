package chat.parlor.application.message;

import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.MessageId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message to send. It is checked when it is sent. Immutable. */
public final class Draft {
  private final Target target;
  private final String content;
  private final ContentType contentType;
  private final List<UploadId> attachments;
  private final @Nullable MessageId replyTo;
  private final @Nullable String clientId;

  private Draft(
      Target target,
      String content,
      ContentType contentType,
      List<UploadId> attachments,
      @Nullable MessageId replyTo,
      @Nullable String clientId) {
    this.target = Objects.requireNonNull(target, "target");
    this.content = Objects.requireNonNull(content, "content");
    this.contentType = Objects.requireNonNull(contentType, "contentType");
    this.attachments = List.copyOf(attachments);
    this.replyTo = replyTo;
    this.clientId = clientId;
  }

  /** A message of 1 to 5,000 characters, not all blank. It is stored exactly as given. */
  public static Draft of(Target target, String content) {
    return new Draft(target, content, ContentType.TEXT, List.of(), null, null);
  }

  /** With a media type the text is a caption, and may be blank. */
  public Draft withContentType(ContentType type) {
    return new Draft(target, content, type, attachments, replyTo, clientId);
  }

  /** Attaches up to 20 of the sender's uploads, each for the first time. The text may be blank. */
  public Draft withAttachments(List<UploadId> uploads) {
    return new Draft(target, content, contentType, uploads, replyTo, clientId);
  }

  /** Answers a message of the same conversation, whose sender is notified. */
  public Draft withReplyTo(@Nullable MessageId message) {
    return new Draft(target, content, contentType, attachments, message, clientId);
  }

  /**
   * Makes retrying harmless, for ever: the same sender, conversation and key give the first message
   * back, in its present state. At most 128 characters.
   */
  public Draft withClientId(@Nullable String key) {
    return new Draft(target, content, contentType, attachments, replyTo, key);
  }

  /** The conversation to send it to, or the user. */
  public Target target() {
    return target;
  }

  /** The text exactly as it was given, not trimmed. */
  public String content() {
    return content;
  }

  /** How clients are to show it. It is {@code TEXT} unless another was set. */
  public ContentType contentType() {
    return contentType;
  }

  /** The uploads to attach, in order. Empty unless some were set. */
  public List<UploadId> attachments() {
    return attachments;
  }

  /** The message that it answers. Empty unless it is a reply. */
  public Optional<MessageId> replyTo() {
    return Optional.ofNullable(replyTo);
  }

  /** The key that makes a retry harmless. Empty if each send is to store a new message. */
  public Optional<String> clientId() {
    return Optional.ofNullable(clientId);
  }
}
