package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.room.Room;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.message.Message;
import chat.parlor.routing.internal.Reply;
import chat.parlor.wire.internal.Choices;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A chat: what all who may know of it see, and what only the caller does. */
record ChatJson(
    @JsonUnwrapped Shared shared,
    String displayTitle,
    @JsonUnwrapped Own own,
    @JsonUnwrapped Counterpart counterpart,
    @JsonUnwrapped Preview preview) {

  record Shared(
      long id,
      UUID publicId,
      String type,
      @Nullable String title,
      @Nullable String avatarUrl,
      @Nullable String handle,
      @Nullable String description,
      boolean isPublic,
      boolean isSaved,
      int membersCount,
      @Nullable Integer subscribersCount,
      Instant createdAt) {
    private static Shared of(Conversation chat) {
      return new Shared(
          chat.number(),
          chat.id().value(),
          Choices.name(ChatType.of(chat)),
          chat.name().orElse(null),
          chat.avatarUrl().orElse(null),
          chat.handle().orElse(null),
          chat.description().orElse(null),
          chat.isPublic(),
          chat.kind() == ConversationKind.SAVED,
          chat.memberCount(),
          ChatType.of(chat) == ChatType.CHANNEL ? chat.memberCount() : null,
          chat.createdAt());
    }
  }

  record Own(
      boolean archived,
      boolean pinned,
      long unreadCount,
      long unreadMentionsCount,
      @Nullable Long pinnedMessageId,
      @Nullable Integer onlineCount,
      @Nullable String myRole) {
    private static final Own NONE = new Own(false, false, 0, 0, null, null, null);

    private static Own of(ConversationView view, @Nullable Message pin) {
      return new Own(
          view.ownView().isArchived(),
          view.ownView().isPinned(),
          view.unreadCount(),
          view.unreadMentions(),
          pin == null ? null : pin.number(),
          view.onlineCount(),
          Choices.name(view.membership().role()));
    }
  }

  record Counterpart(
      @Nullable Long counterpartUserId,
      @Nullable String counterpartName,
      @Nullable String counterpartUsername,
      @Nullable String counterpartAvatarUrl,
      @Nullable Boolean counterpartIsOnline,
      @Nullable Instant counterpartLastSeenAt) {
    private static final Counterpart NONE = new Counterpart(null, null, null, null, null, null);

    private static Counterpart of(Member other) {
      var user = other.user();
      var presence = other.presence();
      return new Counterpart(
          user.number(),
          user.displayName(),
          user.username(),
          user.avatarUrl().orElse(null),
          presence.isOnline(),
          presence.lastSeen().orElse(null));
    }
  }

  record Preview(
      @Nullable String lastMessageText,
      @Nullable String lastMessageType,
      @Nullable Instant lastMessageCreatedAt) {
    private static final Preview NONE = new Preview(null, null, null);

    private static Preview of(Message last) {
      return new Preview(
          MessageJson.textOf(last), Choices.name(last.contentType()), last.createdAt());
    }
  }

  static Reply ok(Actor caller, ConversationId chat) {
    return Reply.ok(of(caller, caller.conversations().get(chat)));
  }

  static ChatJson of(Actor caller, ConversationView view) {
    return all(caller, List.of(view)).get(0);
  }

  static List<ChatJson> all(Actor caller, List<ConversationView> views) {
    var pins = caller.messages().latestPins(views.stream().map(ConversationView::id).toList());
    return views.stream()
        .map(
            view ->
                new ChatJson(
                    Shared.of(view.conversation()),
                    displayTitle(view),
                    Own.of(view, pins.get(view.id())),
                    view.other().map(Counterpart::of).orElse(Counterpart.NONE),
                    lastMessage(caller, view).map(Preview::of).orElse(Preview.NONE)))
        .toList();
  }

  /** Rooms that a search found, which the caller may or may not be in. */
  static List<ChatJson> ofRooms(Actor caller, List<Room> rooms) {
    var views =
        rooms.stream().filter(Room::isMember).flatMap(room -> viewOf(caller, room).stream());
    var own =
        all(caller, views.toList()).stream()
            .collect(Collectors.toMap(chat -> chat.shared().id(), chat -> chat));
    return rooms.stream()
        .map(room -> own.getOrDefault(room.conversation().number(), fromOutside(room)))
        .toList();
  }

  private static ChatJson fromOutside(Room room) {
    return new ChatJson(
        Shared.of(room.conversation()), room.name(), Own.NONE, Counterpart.NONE, Preview.NONE);
  }

  /** Empty if the caller was removed since the search, which must not fail for that. */
  private static Optional<ConversationView> viewOf(Actor caller, Room room) {
    try {
      return Optional.of(caller.conversations().get(room.id()));
    } catch (Refusal refusal) {
      if (refusal.kind() == Refusal.Kind.UNAVAILABLE) throw refusal;
      return Optional.empty();
    }
  }

  private static String displayTitle(ConversationView view) {
    return view.conversation()
        .name()
        .or(() -> view.other().map(other -> other.user().displayName()))
        .orElse("Saved Messages");
  }

  private static Optional<Message> lastMessage(Actor caller, ConversationView view) {
    if (view.lastMessage().filter(Message::isDeleted).isEmpty()) return view.lastMessage();
    return MessageRoutes.history(caller, view.id(), HistoryQuery.all(), 1).stream().findFirst();
  }
}
