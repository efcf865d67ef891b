package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Traceback;
import chat.parlor.application.message.MessageHook;
import chat.parlor.application.message.Submission;
import chat.parlor.application.message.Submission.Kind;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.user.UserId;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the host's hook about a message, off the writer and outside any transaction. */
public final class Vetting {
  private static final System.Logger LOG = System.getLogger(Vetting.class.getName());

  private final @Nullable MessageHook hook;

  /** What the hook is asked. {@code hasFiles} makes the text a caption, which may be blank. */
  record Question(
      Kind kind,
      UserId senderId,
      Optional<Conversation> conversation,
      Optional<UserId> receiverId,
      String content,
      ContentType contentType,
      boolean hasFiles)
      implements Submission {
    static Question at(Seat seat, Kind kind, String content, ContentType type, boolean hasFiles) {
      var conversation = seat.conversation();
      return new Question(
          kind,
          seat.userId(),
          Optional.of(conversation),
          conversation.otherThan(seat.userId()),
          content,
          type,
          hasFiles);
    }
  }

  public Vetting(@Nullable MessageHook hook) {
    this.hook = hook;
  }

  boolean isOn() {
    return hook != null;
  }

  /**
   * Gives the text to store, or throws the refusal, when it is asked. The writer asks only if the
   * message does not turn out to be a retry, as it does if its twin was still on the way.
   */
  Supplier<Content> verdictOn(Question question) {
    try {
      var content = review(question);
      return () -> content;
    } catch (Refusal refusal) {
      return () -> {
        throw refusal;
      };
    }
  }

  private Content review(Question question) {
    String text;
    try {
      text = Objects.requireNonNull(hook).review(question);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Throwable failure) {
      LOG.log(Level.WARNING, "The message hook threw.", Traceback.of(failure));
      throw failed();
    }
    try {
      return new Content(Objects.requireNonNull(text))
          .requireWordsUnless(question.contentType().isMedia() || question.hasFiles());
    } catch (Refusal | NullPointerException invalid) {
      LOG.log(
          Level.WARNING,
          "The message hook gave a text that is null, blank, too long or not storable.");
      throw failed();
    }
  }

  private static Refusal failed() {
    return Refusal.of(
        Refusal.Kind.UNAVAILABLE,
        "hook_failed",
        "The message could not be checked, and was not stored. Try again shortly.");
  }
}
