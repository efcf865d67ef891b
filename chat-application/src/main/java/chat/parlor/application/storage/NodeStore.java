package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Port: how Parlors on one database find each other, and what the others have changed. A storage
 * that only one process can open has none. Ages go by the database's clock.
 */
public interface NodeStore {
  /** How long signatures and notes are kept, at least. */
  Duration KEPT = Duration.ofMinutes(10);

  /** Says that this node is at work now, and drops what is older than {@link #KEPT}. */
  void sign(UUID node);

  /** When each of the other nodes last signed, if that was within this time. */
  Map<UUID, Instant> others(UUID node, Duration within);

  /**
   * Leaves these for the other nodes to find once this transaction commits. It takes no lock that
   * one of them could be waiting for.
   */
  void note(UUID node, Set<Note> notes);

  /**
   * A text that stands for all that this snapshot shows, for a later {@link #notesSince}. Only this
   * adapter reads it.
   */
  String cursor();

  /** What other nodes noted that this snapshot shows, and the one of {@code cursor} did not. */
  List<Note> notesSince(UUID node, String cursor);

  /** The {@code rev} of each of these conversations that exists. */
  Map<ConversationId, Long> revs(Collection<ConversationId> ids);

  /** Takes the turn until this transaction ends, unless another node's has it. It never waits. */
  boolean takeTurn();

  /** Something changed for a user, which no conversation that their node watches would show. */
  record Note(UserId user, Kind kind, UUID subject, long rev) {
    /** What changed, and so what the subject is the id of. Later releases may add kinds. */
    public enum Kind {
      /** The user joined a conversation, at that {@code rev}. It is 0 for the other kinds. */
      JOIN,
      /** An invitation to or from the user was made or closed. */
      INVITATION,
      /** The user's logins, profile, privacy or right to act. An unknown kind is read as this. */
      STANDING
    }
  }
}
