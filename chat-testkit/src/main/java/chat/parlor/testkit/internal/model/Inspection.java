package chat.parlor.testkit.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.Origin;
import chat.parlor.domain.message.Reaction;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.model.NaiveMember.Preferences;
import chat.parlor.testkit.internal.model.NaiveRoom.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.assertj.core.groups.Tuple;

/** Holds what one member sees of one conversation to the model. */
final class Inspection {
  /** Small, so that most lists have several pages. */
  private static final int PAGE = 3;

  private final Story story;
  private final NaiveConversation model;
  private final NaiveRoom room;
  private final NaiveMember member;
  private final Actor actor;
  private final ConversationId id;

  Inspection(Story story, NaiveConversation model, NaiveRoom room, NaiveMember member) {
    this.story = story;
    this.model = model;
    this.room = room;
    this.member = member;
    actor = story.actor(member.user);
    id = model.id;
  }

  void checkSummary() {
    checkSummary(actor.conversations().get(id));
  }

  void checkSummary(ConversationView view) {
    var shared = view.conversation();
    var own = view.ownView();
    var marks = view.membership();
    boolean forSiteAdmins = shared.joinRole() == SiteRole.ADMIN;
    check(
        "rev, last seq and member count",
        tuple(shared.rev(), (int) shared.lastSeq(), shared.memberCount()),
        tuple(model.rev, model.messages.size(), model.members().size()));
    check(
        "settings",
        new Settings(
            shared.kind(), shared.isPublic(), shared.maxMembers().orElse(null), forSiteAdmins),
        room.settings());
    check(
        "role, read, delivered and cleared seq",
        tuple(marks.role(), marks.readSeq(), marks.deliveredSeq(), own.clearedSeq()),
        tuple(member.role, member.read, member.delivered, member.cleared));
    check(
        "preferences",
        new Preferences(own.isMuted(), own.isArchived(), own.isPinned()),
        member.preferences);
    check(
        "unread messages and mentions",
        tuple(view.unreadCount(), view.unreadMentions()),
        tuple((long) member.unread().size(), member.unreadMentions()));
    check(
        "preview",
        view.lastMessage().map(Inspection::shown),
        expected(newestFirst(model.messages)).stream().findFirst());
    noteWhatIsReached();
  }

  void checkAll() {
    var messages = actor.messages();
    var all = HistoryQuery.all();
    checkMessages(
        "history",
        Pages.walk(3 * PAGE, page -> messages.history(Target.conversation(id), all, page)),
        newestFirst(model.messages));
    checkMessages("pins", Pages.walk(PAGE, page -> messages.pins(id, page)), model.pins);
    if (model.pins.stream().filter(member::sees).count() > 1) story.reached("several pins");
    model.messages.stream()
        .filter(member::sees)
        .max(Comparator.comparing(root -> model.thread(root).size()))
        .ifPresent(this::checkThread);
    checkMessages(
        "search results",
        Pages.walk(3 * PAGE, page -> actor.search().messages(id, "text0", page)),
        newestFirst(model.messages).stream()
            .filter(message -> message.text.content().startsWith("text0"))
            .toList());
    checkFiles();
    if (!model.kind.isRoom()) return;
    if (!model.isAnonymous(member)) checkMembers();
    if (member.isStaff()) checkWaysIn();
  }

  private void checkThread(NaiveMessage root) {
    var thread = model.thread(root);
    checkMessages(
        "thread", Pages.walk(PAGE, page -> actor.messages().thread(root.id, page)), thread);
    if (!thread.stream().allMatch(member::sees)) story.reached("hidden in a thread");
    if (!thread.equals(model.messages.stream().filter(thread::contains).toList())) {
      story.reached("thread out of seq order");
    }
  }

  private void checkFiles() {
    var carriers = model.messages.stream().filter(one -> !one.files.isEmpty()).toList();
    assertThat(Pages.walk(PAGE, page -> actor.attachments().list(id, page)))
        .map(file -> tuple(file.message().id(), file.attachment().uploadId()))
        .containsExactlyInAnyOrderElementsOf(
            carriers.stream()
                .filter(member::sees)
                .flatMap(one -> one.files.stream().map(file -> tuple(one.id, file)))
                .toList());
    if (!carriers.stream().allMatch(member::sees)) story.reached("hidden file");
    if (carriers.stream().anyMatch(one -> one.origin != null)) story.reached("forwarded file");
  }

  private void checkMembers() {
    assertThat(Pages.walk(PAGE, page -> actor.rooms().members(id, page)))
        .map(Member::membership)
        .map(one -> tuple(one.userId(), one.role()))
        .containsExactlyInAnyOrderElementsOf(
            model.members().stream().map(one -> tuple(idOf(one.user), one.role)).toList());
  }

  private void checkWaysIn() {
    assertThat(Pages.walk(PAGE, page -> actor.rooms().bans(id, page)))
        .map(ban -> ban.user().id())
        .isEqualTo(room.banned.stream().map(one -> idOf(one.user)).toList());
    assertThat(Pages.walk(PAGE, page -> actor.invitations().list(id, page)))
        .map(InvitationView::id)
        .isEqualTo(newestFirst(room.openOffers()).stream().map(offer -> offer.id).toList());
    assertThat(Pages.walk(PAGE, page -> actor.inviteLinks().list(id, page)))
        .map(link -> tuple(link.id(), link.uses()))
        .isEqualTo(
            newestFirst(room.links).stream()
                .filter(link -> !link.revoked)
                .map(link -> tuple(link.id, link.uses))
                .toList());
  }

  private void noteWhatIsReached() {
    for (var message : member.received) {
      if (message.seq <= Math.max(member.read, member.cleared)) continue;
      if (!member.sees(message) && message.isDeleted()) story.reached("hidden, deleted and unread");
      if (!message.mentions(member.user)) continue;
      story.reached(member.sees(message) ? "unread mention" : "hidden mention");
      if (message.edited) story.reached("mention in an edit");
    }
    if (member.cleared > member.read) story.reached("cleared while unread");
  }

  private void checkMessages(String what, List<Message> real, List<NaiveMessage> naive) {
    check(what, real.stream().map(Inspection::shown).toList(), expected(naive));
  }

  private void check(String what, Object real, Object naive) {
    assertThat(real).as("the %s of user %d", what, member.user).isEqualTo(naive);
  }

  private List<Tuple> expected(List<NaiveMessage> messages) {
    return messages.stream().filter(member::sees).map(this::shown).toList();
  }

  private static Tuple shown(Message message) {
    return tuple(
        message.seq(),
        message.id(),
        message.senderId(),
        message.clientId(),
        message.content(),
        message.attachments().stream().map(Attachment::uploadId).toList(),
        message.mentions(),
        message.editedAt().isPresent(),
        message.isDeleted(),
        message.replyToId(),
        message.forwardedFrom(),
        message.reactions(),
        message.myReactions(),
        message.pinnedBy());
  }

  private Tuple shown(NaiveMessage message) {
    return tuple(
        message.seq,
        message.id,
        idOf(message.sender),
        Optional.ofNullable(message.key),
        message.text.content(),
        message.files,
        message.text.mentions().stream().map(this::idOf).toList(),
        message.edited,
        message.isDeleted(),
        Optional.ofNullable(message.parent).map(parent -> parent.id),
        Optional.ofNullable(message.origin)
            .map(
                first -> Origin.builder().messageId(first.id).senderId(idOf(first.sender)).build()),
        message.reactions.entrySet().stream()
            .map(
                reaction ->
                    Reaction.builder()
                        .emoji(reaction.getKey())
                        .count(reaction.getValue().size())
                        .build())
            .toList(),
        message.reactionsOf(member.user),
        Optional.ofNullable(message.pinnedBy).map(this::idOf));
  }

  private UserId idOf(int user) {
    return story.actor(user).id();
  }

  private static <T> List<T> newestFirst(List<T> oldestFirst) {
    var copy = new ArrayList<>(oldestFirst);
    Collections.reverse(copy);
    return copy;
  }
}
