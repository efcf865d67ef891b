package chat.parlor.application.internal.write;

import chat.parlor.domain.conversation.ConversationId;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A change to make. It may be run again if its batch fails, so it keeps no state of its own and has
 * no effect but through the batch.
 */
@FunctionalInterface
public interface Command<T> {
  /**
   * Names the conversations that it will change, and writes nothing.
   *
   * @return the step to run once they are locked. A step that refuses does so before it writes, or
   *     its neighbours' commit would store half a change
   */
  Supplier<T> prepare(Batch batch);

  /** A command that changes no existing conversation. */
  static <T> Command<T> of(Function<Batch, T> step) {
    return batch -> () -> step.apply(batch);
  }

  /** A command that changes one conversation. */
  static <T> Command<T> in(ConversationId conversation, Function<Batch, T> step) {
    return batch -> {
      batch.willChange(conversation);
      return () -> step.apply(batch);
    };
  }
}
