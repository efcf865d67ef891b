package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A client's copy of one conversation, kept by the rule that the higher rev wins. */
final class Replica {
  private final Map<Long, Message> messages = new TreeMap<>();
  private final Map<UserId, Membership> members = new HashMap<>();
  private final ConversationId id;
  private long cursor;

  Replica(ConversationId id) {
    this.id = id;
  }

  /** Takes in one page of changes, and tells whether there are more. */
  boolean pull(Actor actor, int limit) {
    var changes = actor.conversations().changes(id, cursor, limit);
    assertThat(changes.messages().size() + changes.members().size()).isLessThanOrEqualTo(limit);
    assertThat(changes.rev()).isGreaterThanOrEqualTo(changes.more() ? cursor + 1 : cursor);
    changes.messages().forEach(this::merge);
    changes.members().forEach(this::merge);
    cursor = changes.rev();
    return changes.more();
  }

  void catchUp(Actor actor, int limit) {
    boolean more = true;
    while (more) more = pull(actor, limit);
  }

  void apply(Event event) {
    if (event instanceof Event.MessageCreated created) merge(created.message());
    if (event instanceof Event.MessageEdited edited) merge(edited.message());
    if (event instanceof Event.MessageDeleted deleted) merge(deleted.message());
    if (event instanceof Event.MemberJoined joined) merge(joined.member());
    if (event instanceof Event.MemberLeft left) merge(left.member());
  }

  /** Compares all that takes a rev. Markers take none, so a client fetches those afresh. */
  void assertEqualsAFreshFetchBy(Actor actor) {
    var history =
        actor
            .messages()
            .history(
                Target.conversation(id), HistoryQuery.all().withAfterSeq(0), PageRequest.all());
    assertThat(List.copyOf(messages.values()))
        .isEqualTo(history.items().stream().map(Replica::unmarked).toList());
    assertThat(members.values().stream().filter(Membership::isActive))
        .containsExactlyInAnyOrderElementsOf(fetchMembers(actor).map(Replica::unmarked).toList());
  }

  private Stream<Membership> fetchMembers(Actor actor) {
    var view = actor.conversations().get(id);
    return view.other()
        .map(other -> Stream.of(view.membership(), other.membership()))
        .orElseGet(
            () ->
                actor.rooms().members(id, PageRequest.all()).items().stream()
                    .map(Member::membership));
  }

  private void merge(Message message) {
    if (!message.conversationId().equals(id)) return;
    messages.merge(
        message.seq(), unmarked(message), (old, next) -> next.rev() > old.rev() ? next : old);
  }

  private void merge(Member member) {
    if (!member.membership().conversationId().equals(id)) return;
    members.merge(
        member.user().id(),
        unmarked(member.membership()),
        (old, next) -> next.rev() > old.rev() ? next : old);
  }

  private static Message unmarked(Message message) {
    return message.toBuilder().deliveredAt(null).readAt(null).build();
  }

  private static Membership unmarked(Membership membership) {
    return membership.toBuilder().deliveredSeq(0).readSeq(0).build();
  }
}
