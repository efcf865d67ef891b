package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.search.internal.RoomText;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rooms that one user may know of. */
public record Directory(Core core, UserId user) {
  /** A page of them, oldest first. */
  public Page<Room> find(RoomQuery query, PageRequest page) {
    var text = new RoomText(query.text());
    long after = Slice.numberCursor(page).orElse(0L);
    return core.read(
        stores -> {
          var own =
              stores.conversations().ofMember(user).stream()
                  .filter(room -> room.number() > after && text.matches(room))
                  .filter(room -> room.isPublic() || !query.publicOnly())
                  .sorted(Comparator.comparingLong(Conversation::number))
                  .toList();
          var joined = own.stream().map(Conversation::id).collect(Collectors.toSet());
          Slice<Conversation> found =
              query.joinedOnly()
                  ? Slice.of(own, page, Conversation::number)
                  : amongPublic(stores, own, text, after, page);
          return found.as(
              rooms ->
                  rooms.stream()
                      .<Room>map(room -> new SeenRoom(room, joined.contains(room.id())))
                      .toList());
        });
  }

  /** A page of the public rooms, merged with the private ones among {@code own}. */
  private static Slice<Conversation> amongPublic(
      Stores stores, List<Conversation> own, RoomText text, long after, PageRequest page) {
    var secret = own.stream().filter(room -> !room.isPublic()).toList();
    // Wherever the private rooms fall, the rest of the offset is public rooms, which storage skips.
    int unsure = Math.min(page.offset(), secret.size());
    int limit = (int) Math.min(Integer.MAX_VALUE, (long) unsure + Slice.windowSize(page));
    var open = stores.conversations().discover(text.key(), after, page.offset() - unsure, limit);
    var window =
        Stream.concat(secret.stream(), open.stream())
            .sorted(Comparator.comparingLong(Conversation::number))
            .skip(unsure)
            .toList();
    return Slice.ofWindow(
        window,
        page,
        Conversation::number,
        () -> secret.size() + stores.conversations().countDiscoverable(text.key(), after));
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
