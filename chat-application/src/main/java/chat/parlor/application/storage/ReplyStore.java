package chat.parlor.application.storage;

import chat.parlor.domain.message.Message;
import java.util.Map;

/** Port: which message answers which. */
public interface ReplyStore {
  /** Notes that a new message answers an earlier one of the same conversation. */
  void add(Message reply, Message parent);

  /**
   * For each later reply in the thread that this message is part of, at any depth, its {@code seq}
   * and that of its parent. Replies on other branches may be among them.
   */
  Map<Long, Long> parentsAfter(Message message);
}
