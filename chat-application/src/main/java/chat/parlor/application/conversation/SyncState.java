package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.ConversationId;
import java.util.Map;

/** Where each of a user's conversations stands. */
public interface SyncState {
  /** Names this history. When it differs from the one that a client saved, its revs are void. */
  String epoch();

  /** The present {@code rev} of every conversation that the user is in. */
  Map<ConversationId, Long> revs();
}
