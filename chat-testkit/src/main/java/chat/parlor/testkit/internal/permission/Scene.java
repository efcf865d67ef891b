package chat.parlor.testkit.internal.permission;

import static chat.parlor.domain.conversation.ConversationKind.CHANNEL;
import static chat.parlor.domain.conversation.ConversationKind.ROOM;

import chat.parlor.Actor;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A conversation with a user in each standing, and the things that they may try to act on. */
final class Scene {
  enum Standing {
    OWNER,
    ADMIN,
    MEMBER,
    FORMER,
    BANNED,
    OUTSIDER
  }

  enum Setting {
    PUBLIC_ROOM(ROOM, true),
    PRIVATE_ROOM(ROOM, false),
    PUBLIC_CHANNEL(CHANNEL, true),
    PRIVATE_CHANNEL(CHANNEL, false),
    DIRECT(ConversationKind.DIRECT, false),
    SAVED(ConversationKind.SAVED, false);

    private final ConversationKind kind;
    private final boolean isPublic;

    Setting(ConversationKind kind, boolean isPublic) {
      this.kind = kind;
      this.isPublic = isPublic;
    }

    List<Standing> standings() {
      if (kind.isRoom()) return List.of(Standing.values());
      return List.of(this == DIRECT ? Standing.MEMBER : Standing.OWNER, Standing.OUTSIDER);
    }
  }

  private final Map<Standing, Actor> cast = new EnumMap<>(Standing.class);
  private final Map<UserId, MessageId> ownMessages = new HashMap<>();
  private final String name = Site.newTag();
  private final Site site;
  private final Setting setting;

  /** Whose messages the cast act on: a second admin, the other side, or the keeper of the notes. */
  private final Actor author;

  private final ConversationId id;
  private @Nullable AttachmentId attachment;
  private @Nullable MessageId message;
  private @Nullable UserId target;

  Scene(Site site, Setting setting) {
    this.site = site;
    this.setting = setting;
    setting.standings().forEach(standing -> cast.put(standing, site.newActor("cast")));
    author = setting == Setting.SAVED ? actor(Standing.OWNER) : site.newActor("author");
    var insiders =
        setting.standings().stream()
            .filter(standing -> standing != Standing.OUTSIDER)
            .map(this::actor)
            .toList();
    id = found(insiders);
    insiders.forEach(one -> ownMessages.put(one.id(), one.messages().send(id, "mine").id()));
    if (isRoom()) takePlaces();
  }

  ConversationId id() {
    return id;
  }

  /** A room's name, which no other has. */
  String name() {
    return name;
  }

  Actor actor(Standing standing) {
    return Objects.requireNonNull(cast.get(standing));
  }

  /** The owner, or where there is none the other side. */
  Actor host() {
    return cast.getOrDefault(Standing.OWNER, author);
  }

  long rev() {
    return Behaviour.rev(author, id);
  }

  /** What the user wrote while they could. */
  MessageId messageOf(Actor actor) {
    return Objects.requireNonNull(ownMessages.get(actor.id()));
  }

  /** Until this is called, the same message or user is offered again: a refusal spoils neither. */
  void renewTargets() {
    message = null;
    target = null;
  }

  MessageId message() {
    if (message == null) message = author.messages().send(id, "theirs").id();
    return message;
  }

  AttachmentId attachment() {
    if (attachment == null) {
      attachment =
          FileBehaviour.fileOf(FileBehaviour.send(author, id, FileBehaviour.newUpload(author)))
              .id();
    }
    return attachment;
  }

  MessageId pin() {
    return author.messages().pin(id, message()).id();
  }

  UserId stranger() {
    return target(user -> {});
  }

  /** Only a room takes new members, so elsewhere this is one who is in already. */
  UserId member(Role role) {
    if (!isRoom()) return author.id();
    return target(
        user -> {
          host().rooms().add(id, user);
          host().rooms().setRole(id, user, role);
        });
  }

  UserId banned() {
    return isRoom() ? target(user -> host().rooms().ban(id, user)) : stranger();
  }

  /** An invitation to a stranger. Only a room has any, so elsewhere it is to a new room. */
  InvitationId newInvitation() {
    return host().invitations().invite(someRoom(), site.newActor("invitee").id()).id();
  }

  /** The banned user was invited before the ban. */
  InvitationId newInvitationFor(Actor invitee) {
    boolean banned = invitee.id().equals(actor(Standing.BANNED).id());
    if (banned) host().rooms().unban(id, invitee.id());
    var invitation = host().invitations().invite(id, invitee.id()).id();
    if (banned) host().rooms().ban(id, invitee.id());
    return invitation;
  }

  InviteLink newLink() {
    return host().inviteLinks().create(someRoom());
  }

  private UserId target(Consumer<UserId> preparation) {
    if (target == null) {
      target = site.newActor("target").id();
      preparation.accept(target);
    }
    return target;
  }

  private ConversationId someRoom() {
    return isRoom() ? id : host().rooms().create("elsewhere").id();
  }

  private boolean isRoom() {
    return setting.kind.isRoom();
  }

  private ConversationId found(List<Actor> insiders) {
    var first = insiders.get(0);
    if (setting == Setting.SAVED) return first.conversations().saved().id();
    if (setting == Setting.DIRECT) return first.conversations().direct(author.id()).id();
    var members = Stream.concat(insiders.stream(), Stream.of(author)).map(Actor::id).toList();
    return first
        .rooms()
        .create(NewRoom.named(name).withPublic(setting.isPublic).withMembers(members))
        .id();
  }

  /** Those who are out were admins, so that a right that outlived its membership would show. */
  private void takePlaces() {
    var rooms = host().rooms();
    Stream.of(author, actor(Standing.ADMIN), actor(Standing.FORMER), actor(Standing.BANNED))
        .forEach(admin -> rooms.setRole(id, admin.id(), Role.ADMIN));
    actor(Standing.FORMER).rooms().leave(id);
    rooms.ban(id, actor(Standing.BANNED).id());
    rooms.update(id, RoomUpdate.empty().withKind(setting.kind));
  }
}
