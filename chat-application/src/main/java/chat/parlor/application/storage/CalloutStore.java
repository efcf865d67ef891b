package chat.parlor.application.storage;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.Map;

/** Port: which members a message is addressed to, by mentioning them or by answering them. */
public interface CalloutStore {
  /** Notes the callouts of a message that has none. */
  void add(Message message, Map<UserId, Reason> callouts);

  /** Forgets those of a message. */
  void remove(Message message);

  /**
   * A member's, by {@code seq}: the newest {@code limit} from {@code firstSeq} to {@code lastSeq}.
   */
  Map<Long, Reason> newest(Membership member, long firstSeq, long lastSeq, int limit);

  /**
   * Why a message is addressed to a member. One that does both is a mention. Later releases may add
   * reasons.
   */
  enum Reason {
    /** Its text names the member. */
    MENTION,
    /** It answers a message of the member's. */
    REPLY
  }
}
