package chat.parlor.domain.search.internal;

import chat.parlor.domain.SearchKey;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.internal.SearchQuery;
import java.util.Optional;
import java.util.stream.Stream;

/** Text to find in a room's name, handle or description. A blank one matches every room. */
public final class RoomText {
  private final String key;

  public RoomText(String typed) {
    key = new SearchQuery(typed).nameKey();
  }

  public String key() {
    return key;
  }

  public boolean matches(Conversation conversation) {
    return conversation.kind().isRoom()
        && Stream.of(conversation.name(), conversation.handle(), conversation.description())
            .flatMap(Optional::stream)
            .anyMatch(text -> SearchKey.of(text).contains(key));
  }
}
