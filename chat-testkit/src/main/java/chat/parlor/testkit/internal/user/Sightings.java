package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.Pages.only;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Every call by which one user is handed another, or their presence. */
final class Sightings {
  private final Map<String, Supplier<User>> users = new LinkedHashMap<>();
  private final Map<String, Supplier<Member>> members = new LinkedHashMap<>();
  private final Map<String, Supplier<Integer>> counts = new LinkedHashMap<>();
  private final Actor viewer;
  private final Actor subject;
  private final UserId id;
  private final String name;

  /** Sets up what the calls need. The viewer must stay offline, unless they are the subject. */
  Sightings(Site site, Actor viewer, Actor subject) {
    this.viewer = viewer;
    this.subject = subject;
    id = subject.id();
    name = Behaviour.usernameOf(subject);
    var room =
        subject.rooms().create(NewRoom.named("shared").withMembers(List.of(viewer.id()))).id();
    inLookupsAnd(room);
    users.put(
        "invitations to a room",
        () -> only(viewer.invitations().list(room, PageRequest.all())).inviter());
    subject.invitations().invite(room, site.newActor("guest").id());
    if (viewer.id().equals(id)) return;
    subject.rooms().setRole(room, viewer.id(), Role.ADMIN);
    inADirectConversation();
    inTheViewersRooms();
    inAnInvitation();
  }

  /** The avatar that each call gives. */
  Map<String, Optional<String>> avatars() {
    var seen = new LinkedHashMap<String, Optional<String>>();
    users.forEach((call, user) -> seen.put(call, user.get().avatarUrl()));
    members.forEach((call, member) -> seen.put(call, member.get().user().avatarUrl()));
    return seen;
  }

  /** The presence that each call gives. */
  Map<String, Presence> presences() {
    var seen = new LinkedHashMap<String, Presence>();
    seen.put("presence", viewer.people().presence(id));
    seen.put("presence of many", viewer.people().presence(List.of(id)).get(id));
    members.forEach((call, member) -> seen.put(call, member.get().presence()));
    return seen;
  }

  /** How many each count and filter finds online. */
  Map<String, Integer> counts() {
    var seen = new LinkedHashMap<String, Integer>();
    counts.forEach((call, count) -> seen.put(call, count.get()));
    return seen;
  }

  private void inLookupsAnd(ConversationId room) {
    users.put("get", () -> viewer.people().get(id));
    users.put("search", () -> only(viewer.people().search(name, PageRequest.all())));
    counts.put(
        "searchOnline", () -> viewer.people().searchOnline(name, PageRequest.all()).items().size());
    members.put("members", () -> among(viewer.rooms().members(room, PageRequest.all()).items()));
    members.put("changes", () -> among(viewer.conversations().changes(room, 0).members()));
    counts.put("room", () -> viewer.conversations().get(room).onlineCount());
    counts.put("room in the list", () -> listed(room).onlineCount());
  }

  private void inADirectConversation() {
    var direct = viewer.conversations().direct(id).id();
    Map.<String, Supplier<ConversationView>>of(
            "direct", () -> viewer.conversations().direct(id),
            "direct by id", () -> viewer.conversations().get(direct),
            "direct in the list", () -> listed(direct),
            "direct in changes", () -> viewer.conversations().changes(direct, 0).conversation(),
            "direct after preferences",
                () -> viewer.conversations().setPreferences(direct, PreferenceUpdate.empty()))
        .forEach(
            (call, view) -> {
              members.put(call, () -> view.get().other().orElseThrow());
              counts.put(call, () -> view.get().onlineCount());
            });
  }

  private void inTheViewersRooms() {
    var open = viewer.rooms().create(NewRoom.named("open").withMembers(List.of(id))).id();
    members.put(
        "add",
        () -> {
          subject.rooms().leave(open);
          return viewer.rooms().add(open, id);
        });
    members.put("setRole", () -> viewer.rooms().setRole(open, id, Role.ADMIN));
    var closed = viewer.rooms().create("closed").id();
    viewer.rooms().ban(closed, id);
    users.put("bans", () -> only(viewer.rooms().bans(closed, PageRequest.all())).user());
  }

  private void inAnInvitation() {
    subject.invitations().invite(subject.rooms().create("other").id(), viewer.id());
    users.put(
        "invitations received",
        () -> only(viewer.invitations().received(PageRequest.all())).inviter());
    users.put(
        "feed",
        () ->
            only(viewer.notifications().list(PageRequest.all()))
                .invitation()
                .orElseThrow()
                .inviter());
  }

  private ConversationView listed(ConversationId conversation) {
    return viewer.conversations().list().stream()
        .filter(view -> view.id().equals(conversation))
        .findFirst()
        .orElseThrow();
  }

  private Member among(List<Member> all) {
    return all.stream().filter(member -> member.user().id().equals(id)).findFirst().orElseThrow();
  }
}
