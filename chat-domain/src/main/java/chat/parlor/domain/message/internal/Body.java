package chat.parlor.domain.message.internal;

import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import org.jspecify.annotations.Nullable;

/** All that a new message says. */
public record Body(
    Content content, ContentType type, @Nullable MessageId replyTo, @Nullable Origin origin) {

  /** What a sender wrote. */
  public static Body written(String text, ContentType type, @Nullable MessageId replyTo) {
    return new Body(new Content(text).requireWordsUnless(type.isMedia()), type, replyTo, null);
  }

  /** A copy of {@code source}. A forward of a forward goes on naming the first author. */
  public static Body forwarded(Message source, boolean withAuthor) {
    if (source.isDeleted()) throw Refusals.messageDeleted();
    var origin = source.forwardedFrom().orElseGet(() -> new Origin(source.id(), source.senderId()));
    return new Body(
        new Content(source.content()), source.contentType(), null, withAuthor ? origin : null);
  }
}
