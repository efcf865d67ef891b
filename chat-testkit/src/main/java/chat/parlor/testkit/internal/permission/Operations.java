package chat.parlor.testkit.internal.permission;

import static chat.parlor.domain.conversation.Role.ADMIN;
import static chat.parlor.domain.conversation.Role.MEMBER;
import static chat.parlor.domain.conversation.Role.OWNER;
import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static chat.parlor.testkit.internal.site.Behaviour.draft;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.message.Forward;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.site.Site;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The call behind each row of the table of permissions, for one user in one scene. */
final class Operations {
  private static final PageRequest ALL = PageRequest.all();
  private final Scene scene;
  private final Actor actor;
  private final ConversationId id;

  Operations(Scene scene, Actor actor) {
    this.scene = scene;
    this.actor = actor;
    id = scene.id();
  }

  /** Whether the scene is of no use after this operation, which moves some of its cast. */
  static boolean upsetsTheScene(String operation) {
    return operation.matches(
        "Rooms.(join|leave|delete|setRole to hand on)|InviteLinks.join"
            + "|Invitations.(accept one's own|received)|Conversations.(clear|remove|setPreferences)");
  }

  /** Makes what the operation needs, and gives the call, which tells its outcome. */
  Supplier<String> prepare(String operation) {
    String[] words = operation.split("\\.", 2);
    return switch (words[0]) {
      case "Conversations" -> conversations(words[1]);
      case "Messages" -> messages(words[1]);
      case "Attachments" -> attachments(words[1]);
      case "Search" -> search(words[1]);
      case "Numbers" -> numbers(words[1]);
      case "Rooms" -> rooms(words[1]);
      case "Invitations" -> invitations(words[1]);
      case "InviteLinks" -> links(words[1]);
      case "Notifications" -> notifications(words[1]);
      default -> throw unknown(operation);
    };
  }

  private Supplier<String> conversations(String name) {
    var own = actor.conversations();
    return switch (name) {
      case "get" -> call(() -> own.get(id));
      case "list" -> listed(own::list, ConversationView::id);
      case "sync" -> listed(() -> own.sync().revs().keySet(), Function.identity());
      case "changes" -> call(() -> own.changes(id, 0));
      case "markRead" -> call(() -> own.markRead(id, 1));
      case "markDelivered" -> call(() -> own.markDelivered(id, 1));
      case "markDeliveredAsync" -> call(() -> Waits.result(own.markDeliveredAsync(id, 1)));
      case "typing" -> call(() -> own.typing(id));
      case "setPreferences" ->
          call(() -> own.setPreferences(id, PreferenceUpdate.empty().withMuted(true)));
      case "clear" -> call(() -> own.clear(id));
      case "remove" -> call(() -> own.remove(id));
      default -> throw unknown(name);
    };
  }

  private Supplier<String> messages(String name) {
    var own = actor.messages();
    return switch (name) {
      case "history" -> call(() -> own.history(id));
      case "pins" -> call(() -> own.pins(id, ALL));
      case "get" -> on(scene.message(), own::get);
      case "thread" -> on(scene.message(), root -> own.thread(root, ALL));
      case "hide" -> on(scene.message(), own::hide);
      case "react" -> on(scene.message(), message -> own.react(message, "👍"));
      case "unreact" -> on(scene.message(), message -> own.unreact(message, "👍"));
      case "send" -> call(() -> own.send(id, "new"));
      case "sendAsync" -> call(() -> Waits.result(own.sendAsync(draft(id, "new"))));
      case "send a reply" -> on(draft(id, "new").withReplyTo(scene.message()), own::send);
      case "forward from it" -> on(Forward.of(scene.message(), List.of(desk())), own::forward);
      case "forward into it" ->
          on(Forward.of(own.send(desk(), "note").id(), List.of(id)), own::forward);
      case "edit one's own" -> on(scene.messageOf(actor), message -> own.edit(message, "new"));
      case "edit another's" -> on(scene.message(), message -> own.edit(message, "new"));
      case "delete one's own" -> on(scene.messageOf(actor), own::delete);
      case "delete another's" -> on(scene.message(), own::delete);
      case "deleteOwn one's own" -> on(scene.messageOf(actor), own::deleteOwn);
      case "deleteOwn another's" -> on(scene.message(), own::deleteOwn);
      case "toggleReaction" -> on(scene.message(), message -> own.toggleReaction(message, "🎉"));
      case "pinAsLatest" -> on(scene.message(), message -> own.pinAsLatest(id, message));
      case "unpinAll" -> on(scene.pin(), message -> own.unpinAll(id));
      case "latestPins" -> {
        scene.pin();
        yield listed(() -> own.latestPins(List.of(id)).keySet(), Function.identity());
      }
      case "deliveries" -> {
        var messages = List.of(scene.message());
        yield listed(() -> own.deliveries(messages).keySet(), message -> id);
      }
      case "pin" -> on(scene.message(), message -> own.pin(id, message));
      case "unpin" -> on(scene.pin(), message -> own.unpin(id, message));
      default -> throw unknown(name);
    };
  }

  private Supplier<String> attachments(String name) {
    var own = actor.attachments();
    return switch (name) {
      case "list" -> call(() -> own.list(id, ALL));
      case "get" -> on(scene.attachment(), own::get);
      case "content" -> on(scene.attachment(), own::content);
      case "add to one's own" -> attachTo(scene.messageOf(actor));
      case "add to another's" -> attachTo(scene.message());
      default -> throw unknown(name);
    };
  }

  private Supplier<String> attachTo(MessageId message) {
    return on(
        List.of(FileBehaviour.newUpload(actor)), files -> actor.attachments().add(message, files));
  }

  private Supplier<String> rooms(String name) {
    var own = actor.rooms();
    return switch (name) {
      case "get" -> call(() -> own.get(id));
      case "list" -> listed(() -> own.list(ALL).items(), Room::id);
      case "discover" -> listed(() -> own.discover(scene.name(), ALL).items(), Room::id);
      case "list by a query" ->
          listed(() -> own.list(RoomQuery.all().withText(scene.name()), ALL).items(), Room::id);
      case "owners" -> listed(() -> List.copyOf(own.owners(List.of(id)).keySet()), room -> room);
      case "update" -> call(() -> own.update(id, RoomUpdate.empty().withHandle(Site.newTag())));
      case "delete" -> call(() -> own.delete(id));
      case "join" -> call(() -> own.join(id));
      case "leave" -> call(() -> own.leave(id));
      case "members" -> call(() -> own.members(id, ALL));
      case "add" -> on(scene.stranger(), user -> own.add(id, user));
      case "add the banned" -> on(scene.banned(), user -> own.add(id, user));
      case "setRole to promote" -> on(scene.member(MEMBER), one -> own.setRole(id, one, ADMIN));
      case "setRole to demote" -> on(scene.member(ADMIN), one -> own.setRole(id, one, MEMBER));
      case "setRole to hand on" -> on(scene.member(MEMBER), one -> own.setRole(id, one, OWNER));
      case "setRole of the owner" -> call(() -> own.setRole(id, scene.host().id(), MEMBER));
      case "remove a member" -> on(scene.member(MEMBER), user -> own.remove(id, user));
      case "remove an admin" -> on(scene.member(ADMIN), user -> own.remove(id, user));
      case "remove the owner" -> call(() -> own.remove(id, scene.host().id()));
      case "remove oneself" -> call(() -> own.remove(id, actor.id()));
      case "ban a stranger" -> on(scene.stranger(), user -> own.ban(id, user));
      case "ban a member" -> on(scene.member(MEMBER), user -> own.ban(id, user));
      case "ban an admin" -> on(scene.member(ADMIN), user -> own.ban(id, user));
      case "ban the owner" -> call(() -> own.ban(id, scene.host().id()));
      case "ban oneself" -> call(() -> own.ban(id, actor.id()));
      case "unban" -> on(scene.banned(), user -> own.unban(id, user));
      case "bans" -> call(() -> own.bans(id, ALL));
      default -> throw unknown(name);
    };
  }

  private Supplier<String> invitations(String name) {
    var own = actor.invitations();
    return switch (name) {
      case "invite" -> on(scene.stranger(), user -> own.invite(id, user));
      case "invite the banned" -> on(scene.banned(), user -> own.invite(id, user));
      case "list" -> call(() -> own.list(id, ALL));
      case "revoke" -> on(scene.newInvitation(), invitation -> own.revoke(id, invitation));
      case "accept one's own" -> on(scene.newInvitationFor(actor), own::accept);
      case "accept another's" -> on(scene.newInvitation(), own::accept);
      case "decline one's own" -> on(scene.newInvitationFor(actor), own::decline);
      case "decline another's" -> on(scene.newInvitation(), own::decline);
      case "received" -> {
        scene.newInvitationFor(actor);
        yield listed(() -> own.received(ALL).items(), invitation -> invitation.room().id());
      }
      default -> throw unknown(name);
    };
  }

  private Supplier<String> links(String name) {
    var own = actor.inviteLinks();
    return switch (name) {
      case "create" -> call(() -> own.create(id));
      case "list" -> call(() -> own.list(id, ALL));
      case "revoke" -> on(scene.newLink().id(), link -> own.revoke(id, link));
      case "join" -> on(scene.newLink().token(), own::join);
      default -> throw unknown(name);
    };
  }

  private Supplier<String> search(String name) {
    var own = actor.search();
    return switch (name) {
      case "messages in it" -> call(() -> own.messages(id, "mine", ALL));
      case "messages anywhere" -> {
        scene.message();
        yield listed(() -> own.messages("theirs", ALL).items(), Message::conversationId);
      }
      case "rooms" -> listed(() -> own.rooms(scene.name(), ALL).items(), Room::id);
      default -> throw unknown(name);
    };
  }

  private Supplier<String> numbers(String name) {
    var own = actor.numbers();
    var host = scene.host();
    return switch (name) {
      case "conversation" ->
          on(host.conversations().get(id).conversation().number(), own::conversation);
      case "message" -> on(host.messages().get(scene.message()).number(), own::message);
      case "lastSeqBelow" -> call(() -> own.lastSeqBelow(id, 1));
      case "ofSeq" -> call(() -> own.ofSeq(id, 1));
      case "ofConversations" ->
          listed(() -> own.ofConversations(List.of(id)).keySet(), Function.identity());
      case "ofSources" -> {
        var reply = host.messages().send(draft(id, "new").withReplyTo(scene.message())).message();
        yield listed(() -> own.ofSources(List.of(reply.id())).keySet(), source -> id);
      }
      default -> throw unknown(name);
    };
  }

  private Supplier<String> notifications(String name) {
    if (!name.equals("list")) throw unknown(name);
    scene.message();
    return listed(() -> actor.notifications().list(ALL).items(), Notification::conversationId);
  }

  /** Another conversation, in which the user may do anything. */
  private ConversationId desk() {
    return actor.rooms().create("desk").id();
  }

  private <T> Supplier<String> listed(
      Supplier<Collection<T>> list, Function<T, ConversationId> of) {
    return () ->
        list.get().stream().map(of).anyMatch(id::equals) ? ACCEPTED : PermissionTable.NOT_LISTED;
  }

  private static Supplier<String> call(Runnable call) {
    return () -> outcomeOf(call);
  }

  private static <T> Supplier<String> on(T prepared, Consumer<T> call) {
    return call(() -> call.accept(prepared));
  }

  private static IllegalArgumentException unknown(String operation) {
    return new IllegalArgumentException("No call is written for the row " + operation);
  }
}
