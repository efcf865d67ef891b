package chat.parlor.jdbi;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.application.storage.Storage;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Ada and Bob in one room, for tests of what lies beneath the API. */
public record Chat(Parlor parlor, Actor ada, Actor bob, ConversationId room)
    implements AutoCloseable {
  /** Starts a Parlor, and finds the users and the room again if the storage has them. */
  public static Chat on(Storage storage) {
    return on(Parlor.builder().storage(storage));
  }

  static Chat on(Parlor.Builder builder) {
    var parlor = builder.build();
    var ada = parlor.as(parlor.users().ensure("1", "ada").id());
    var bob = parlor.as(parlor.users().ensure("2", "bob").id());
    var room =
        ada.rooms().list(PageRequest.first()).items().stream()
            .findFirst()
            .orElseGet(() -> ada.rooms().create("general"))
            .id();
    bob.rooms().join(room);
    return new Chat(parlor, ada, bob, room);
  }

  /** The texts "m1", "m2" and so on. */
  public static List<String> numbered(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(i -> "m" + i).toList();
  }

  public Message send(String text) {
    return ada.messages().send(draft(text)).message();
  }

  public CompletableFuture<Sent> sendAsync(String text) {
    return ada.messages().sendAsync(draft(text));
  }

  /** The text of every message, oldest first. */
  public List<String> transcript() {
    return bob
        .messages()
        .history(Target.room(room), HistoryQuery.all().withAfterSeq(0), PageRequest.all())
        .items()
        .stream()
        .map(Message::content)
        .toList();
  }

  @Override
  public void close() {
    parlor.close();
  }

  /** The text is its own client id, so sending it again is a retry. */
  private Draft draft(String text) {
    return Draft.of(Target.room(room), text).withClientId(text);
  }
}
