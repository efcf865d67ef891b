package chat.parlor.application.storage;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;

/** Port: how far the erasing of each deleted user has got, and what is left to erase. */
public interface ErasureStore {
  /**
   * Notes that a user is to be erased, and forgets their last seen time, their bans from rooms and
   * the invitations sent to them.
   */
  void begin(UserId user);

  /** The users whose erasing has begun and not ended, in any order. */
  List<UserId> unfinished();

  /**
   * The user's first membership, ended or not, that has not been passed. Empty too once the erasing
   * has ended.
   */
  Optional<Membership> current(UserId user);

  /** The member's newest messages below the one last {@link #reached}, newest first. */
  List<Message> messagesOf(Membership member, int limit);

  /**
   * The seqs of some of the messages that the member has reacted to. Empty only if there is none.
   */
  List<Long> reactedTo(Membership member, int limit);

  /** Notes that the member's messages from {@code seq} on are erased. */
  void reached(Membership member, long seq);

  /**
   * Forgets the member's own view and the invitations that they sent there, and moves on to the
   * next membership.
   */
  void pass(Membership member);

  /** Forgets a user's erasing, of which nothing is left. Twice changes nothing. */
  void end(UserId user);
}
