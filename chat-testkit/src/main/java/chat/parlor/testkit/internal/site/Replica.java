package chat.parlor.testkit.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A client's copy of one conversation, kept by the rule that the higher rev wins. */
public final class Replica {
  private final Map<Long, Message> messages = new TreeMap<>();
  private final Map<MessageId, Mine> myReactions = new HashMap<>();
  private final Map<UserId, Membership> members = new HashMap<>();
  private final Set<MessageId> hidden = new HashSet<>();
  private final ConversationId id;
  private @Nullable Conversation shared;
  private OwnView view = OwnView.builder().build();
  private long cursor;

  /** Whether it has been a channel's plain member since it last knew all the members. */
  private boolean lacksMembers;

  private record Mine(long rev, List<String> emoji) {}

  public Replica(ConversationId id) {
    this.id = id;
  }

  /** Takes in one page of changes, and tells whether there are more. */
  public boolean pull(Actor actor, int limit) {
    var changes = actor.conversations().changes(id, cursor, limit);
    assertThat(changes.messages().size() + changes.members().size()).isLessThanOrEqualTo(limit);
    assertThat(changes.rev()).isGreaterThanOrEqualTo(changes.more() ? cursor + 1 : cursor);
    for (var message : changes.messages()) {
      merge(message);
      merge(message.id(), new Mine(message.rev(), message.myReactions()));
    }
    changes.members().forEach(this::merge);
    hidden.addAll(changes.hidden());
    merge(changes.conversation().conversation());
    merge(changes.conversation().ownView());
    cursor = changes.rev();
    mindSightOfMembers(actor, changes.conversation().membership().role());
    return changes.more();
  }

  public void catchUp(Actor actor, int limit) {
    boolean more = true;
    while (more) more = pull(actor, limit);
  }

  public void apply(Event event) {
    if (Change.of(event).filter(change -> change.conversation().equals(id)).isEmpty()) return;
    if (event instanceof Event.MessageCreated it) merge(it.message());
    if (event instanceof Event.MessageEdited it) merge(it.message());
    if (event instanceof Event.MessageDeleted it) merge(it.message());
    if (event instanceof Event.MessageUpdated it) merge(it.message());
    if (event instanceof Event.MessageHidden it) hidden.add(it.messageId());
    if (event instanceof Event.MemberJoined it) merge(it.member());
    if (event instanceof Event.MemberUpdated it) merge(it.member());
    if (event instanceof Event.MemberLeft it) merge(it.member());
    if (event instanceof Event.ConversationUpdated it) merge(it.conversation());
    if (event instanceof Event.ViewUpdated it) merge(it.ownView());
    if (event instanceof Event.MyReactionsChanged it) {
      merge(it.messageId(), new Mine(it.rev(), it.myReactions()));
    }
  }

  /** After events: lists the members if they have brought the user sight of them. */
  public void mindSightOfMembers(Actor actor) {
    mindSightOfMembers(actor, Objects.requireNonNull(members.get(actor.id())).role());
  }

  /** Everyone whom it has been told of, present or not. */
  public Set<UserId> knownUsers() {
    return Set.copyOf(members.keySet());
  }

  public void assertEqualsAFreshFetchBy(Actor actor) {
    assertEqualsAFreshFetchBy(actor, actor);
  }

  /**
   * Compares all that takes a rev. Markers take none, so a client fetches those afresh.
   *
   * @param witness a member who may list the members
   */
  public void assertEqualsAFreshFetchBy(Actor actor, Actor witness) {
    var fresh = actor.conversations().get(id);
    assertThat(settingsOf(Objects.requireNonNull(shared)))
        .isEqualTo(settingsOf(fresh.conversation()));
    assertThat(choicesIn(view)).isEqualTo(choicesIn(fresh.ownView()));
    assertThat(shown().toList())
        .isEqualTo(Behaviour.transcript(actor, id).stream().map(Replica::unmarked).toList());
    assertThat(visibleTo(actor, members.values().stream().filter(Membership::isActive)))
        .containsExactlyInAnyOrderElementsOf(visibleTo(actor, fetchMembers(witness)));
  }

  /** A deletion takes the user's own reactions with it, and no event says so. */
  private Stream<Message> shown() {
    return messages.values().stream()
        .filter(message -> message.seq() > view.clearedSeq() && !hidden.contains(message.id()))
        .map(
            message -> {
              var mine = message.isDeleted() ? null : myReactions.get(message.id());
              return message.toBuilder()
                  .myReactions(mine == null ? List.of() : mine.emoji())
                  .build();
            });
  }

  private List<Membership> visibleTo(Actor actor, Stream<Membership> memberships) {
    return memberships
        .filter(one -> !lacksMembers || one.role().isStaff() || one.userId().equals(actor.id()))
        .map(Replica::unmarked)
        .toList();
  }

  private void mindSightOfMembers(Actor actor, Role role) {
    boolean lacked = lacksMembers;
    lacksMembers =
        Objects.requireNonNull(shared).kind() == ConversationKind.CHANNEL && !role.isStaff();
    if (!lacked || lacksMembers) return;
    members.clear();
    fetchMembers(actor).forEach(membership -> members.put(membership.userId(), membership));
  }

  private Stream<Membership> fetchMembers(Actor actor) {
    var fresh = actor.conversations().get(id);
    if (fresh.conversation().kind().isRoom()) {
      return actor.rooms().members(id, PageRequest.all()).items().stream().map(Member::membership);
    }
    return Stream.concat(
        Stream.of(fresh.membership()), fresh.other().map(Member::membership).stream());
  }

  private void merge(Message message) {
    messages.merge(
        message.seq(), unmarked(message), (old, next) -> next.rev() > old.rev() ? next : old);
  }

  private void merge(MessageId message, Mine mine) {
    myReactions.merge(message, mine, (old, next) -> next.rev() > old.rev() ? next : old);
  }

  private void merge(Member member) {
    members.merge(
        member.user().id(),
        member.membership(),
        (old, next) -> next.rev() > old.rev() ? next : old);
  }

  private void merge(Conversation next) {
    if (shared == null || next.rev() > shared.rev()) shared = next;
  }

  private void merge(OwnView next) {
    if (next.rev() > view.rev()) view = next;
  }

  private static Conversation settingsOf(Conversation conversation) {
    return conversation.toBuilder().rev(0).lastSeq(0).lastMessageAt(null).memberCount(0).build();
  }

  private static OwnView choicesIn(OwnView view) {
    return view.toBuilder().hiddenCount(0).rev(0).build();
  }

  private static Message unmarked(Message message) {
    return message.toBuilder().deliveredAt(null).readAt(null).build();
  }

  private static Membership unmarked(Membership membership) {
    return membership.toBuilder().deliveredSeq(0).readSeq(0).build();
  }
}
