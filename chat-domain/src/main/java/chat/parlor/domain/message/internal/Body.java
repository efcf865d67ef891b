package chat.parlor.domain.message.internal;

import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a new message says. */
public record Body(
    Content content,
    ContentType type,
    List<Attachment> attachments,
    @Nullable MessageId replyTo,
    @Nullable Origin origin) {

  /** What a sender wrote. It has no attachments until their uploads are claimed. */
  public static Body written(
      String text, ContentType type, boolean hasFiles, @Nullable MessageId replyTo) {
    var content = new Content(text).requireWordsUnless(type.isMedia() || hasFiles);
    return new Body(content, type, List.of(), replyTo, null);
  }

  /** A copy of {@code source}. A forward of a forward goes on naming the first author. */
  public static Body forwarded(Message source, boolean withAuthor) {
    if (source.isDeleted()) throw Refusals.messageDeleted();
    var origin =
        source
            .forwardedFrom()
            .orElseGet(
                () -> Origin.builder().messageId(source.id()).senderId(source.senderId()).build());
    return new Body(
        new Content(source.content()),
        source.contentType(),
        source.attachments(),
        null,
        withAuthor ? origin : null);
  }

  /** This in other words, if they are. A forward then names no author, as after an edit. */
  public Body saying(Content words) {
    return words.equals(content) ? this : new Body(words, type, attachments, replyTo, null);
  }

  /** This with the attachments that are the new message's own. */
  public Body with(List<Attachment> own) {
    return new Body(content, type, own, replyTo, origin);
  }
}
