package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomFilter;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.search.internal.RoomQuery;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rooms that one user may know of. */
public record Directory(Core core, UserId user) {
  /** A page of them, oldest first. */
  public Page<Room> find(RoomFilter filter, PageRequest page) {
    var query = new RoomQuery(filter.text());
    long after = Slice.numberCursor(page).orElse(0L);
    return core.read(
        stores -> {
          var found = new TreeMap<Long, Room>();
          if (!filter.joinedOnly()) {
            for (var room :
                stores.conversations().discover(query.key(), after, Slice.fetchSize(page))) {
              found.put(room.number(), new SeenRoom(room, false));
            }
          }
          for (var own : stores.conversations().ofMember(user)) {
            if (own.number() > after
                && (own.isPublic() || !filter.publicOnly())
                && query.matches(own)) {
              found.put(own.number(), new SeenRoom(own, true));
            }
          }
          return Slice.of(List.copyOf(found.values()), page, room -> room.conversation().number());
        });
  }

  Map<ConversationId, UserId> owners(Collection<ConversationId> rooms) {
    return core.read(
        stores -> {
          var own = joinedOrInvitedTo(stores);
          var known =
              stores.conversations().findAll(Set.copyOf(rooms)).stream()
                  .filter(room -> room.isPublic() || own.contains(room.id()))
                  .map(Conversation::id)
                  .toList();
          return stores.staff().owners(known).stream()
              .collect(
                  Collectors.toUnmodifiableMap(Membership::conversationId, Membership::userId));
        });
  }

  private Set<ConversationId> joinedOrInvitedTo(Stores stores) {
    var rooms = new HashSet<ConversationId>();
    stores.memberships().ofUser(user).forEach(member -> rooms.add(member.conversationId()));
    stores.invitations().openFor(user, core.now()).forEach(open -> rooms.add(open.roomId()));
    return rooms;
  }
}
