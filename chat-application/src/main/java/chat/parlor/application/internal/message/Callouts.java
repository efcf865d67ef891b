package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.storage.CalloutStore.Reason;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.message.internal.Mentions;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/** Notes whom a message is addressed to, so that counts and feeds need not read the backlog. */
final class Callouts {
  private Callouts() {}

  /** The users whom a text names. One with no {@code @name} costs no query. */
  static List<UserId> named(Stores stores, Content content) {
    var mentions = Mentions.in(content);
    var names = mentions.candidates();
    return names.isEmpty() ? List.of() : mentions.among(stores.users().findByUsernames(names));
  }

  /** Notes those of a new message, which answers {@code parent}. Nobody calls themselves out. */
  static void add(Stores stores, Message message, Optional<Message> parent) {
    if (message.mentions().isEmpty() && parent.isEmpty()) return;
    var wanted = new HashMap<UserId, Reason>();
    parent.ifPresent(answered -> wanted.put(answered.senderId(), Reason.REPLY));
    message.mentions().forEach(user -> wanted.put(user, Reason.MENTION));
    wanted.remove(message.senderId());
    wanted
        .keySet()
        .retainAll(stores.memberships().activeAmong(message.conversationId(), wanted.keySet()));
    if (!wanted.isEmpty()) stores.callouts().add(message, wanted);
  }

  /** Corrects them after an edit or a deletion. */
  static void correct(Stores stores, Message before, Message after) {
    if (!before.mentions().isEmpty() || before.replyToId().isPresent()) {
      stores.callouts().remove(before);
    }
    if (!after.isDeleted()) add(stores, after, after.replyToId().map(stores::message));
  }
}
