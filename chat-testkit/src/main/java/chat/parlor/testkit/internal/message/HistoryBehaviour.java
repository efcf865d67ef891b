package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reading a conversation in pages and between bounds. */
public abstract class HistoryBehaviour extends Behaviour {
  private final HistoryQuery all = HistoryQuery.all();
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith();
  }

  @Test
  void theDefaultIsTheNewestFiftyNewestFirst() {
    assertThat(ada.messages().history(room)).isEmpty();
    sendMany(ada, room, 52);

    assertThat(ada.messages().history(room))
        .extracting(Message::seq)
        .containsExactlyInAnyOrderElementsOf(range(3, 52))
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void cursorsWalkBothWaysWithDeletedMessagesInPlace() {
    ada.messages().delete(sendMany(ada, room, 6).get(2).id());

    for (int limit : List.of(1, 3, 4, 6)) {
      assertThat(seqs(all, limit)).containsExactly(6L, 5L, 4L, 3L, 2L, 1L);
      assertThat(seqs(all.withAfterSeq(0), limit)).isEqualTo(range(1, 6));
    }
  }

  @Test
  void newMessagesDoNotShiftTheNextPage() {
    sendMany(ada, room, 4);
    String cursor = page(all, PageRequest.first(2)).next().orElseThrow();

    sendMany(ada, room, 3);

    assertThat(page(all, PageRequest.first(2).after(cursor)).items())
        .extracting(Message::seq)
        .containsExactly(2L, 1L);
  }

  @Test
  void boundsAreExclusiveAndCombine() {
    var fifth = sendMany(ada, room, 8).get(4).createdAt();

    assertThat(seqs(all.withBeforeSeq(4), 2)).containsExactly(3L, 2L, 1L);
    assertThat(seqs(all.withAfterSeq(5), 2)).containsExactly(6L, 7L, 8L);
    assertThat(seqs(all.withBefore(fifth), 2)).containsExactly(4L, 3L, 2L, 1L);
    assertThat(seqs(all.withAfterSeq(2).withBeforeSeq(6), 2)).containsExactly(3L, 4L, 5L);
    assertThat(seqs(all.withAfterSeq(1).withBeforeSeq(7).withBefore(fifth), 2))
        .containsExactly(2L, 3L, 4L);
    assertThat(seqs(all.withBeforeSeq(3).withBefore(fifth), 2)).containsExactly(2L, 1L);
  }

  @Test
  void aLowerBoundInTimeIsExclusiveAndKeepsTheOrder() {
    assertThat(seqs(all.withAfter(Instant.MIN), 9)).isEmpty();
    var sent = sendMany(ada, room, 6);
    var third = sent.get(2).createdAt();

    assertThat(seqs(all.withAfter(third), 2)).containsExactly(6L, 5L, 4L);
    assertThat(seqs(all.withAfter(third).withAfterSeq(0), 2)).containsExactly(4L, 5L, 6L);
    assertThat(seqs(all.withAfter(third).withAfterSeq(5), 2)).containsExactly(6L);
    assertThat(seqs(all.withAfter(third.minusNanos(1)).withBefore(sent.get(4).createdAt()), 9))
        .containsExactly(4L, 3L);
    assertThat(seqs(all.withAfter(sent.get(5).createdAt()), 9)).isEmpty();
    assertThat(seqs(all.withAfter(Instant.MAX), 9)).isEmpty();
    assertThat(seqs(all.withAfter(Instant.MIN), 9)).hasSize(6);
  }

  @Test
  void deletedMessagesCanBeLeftOut() {
    var sent = sendMany(ada, room, 8);
    List.of(0, 3, 4, 5, 7).forEach(at -> ada.messages().delete(sent.get(at).id()));
    ada.messages().edit(sent.get(1).id(), "edited");

    assertThat(seqs(all.withIncludeDeleted(false), 2)).containsExactly(7L, 3L, 2L);
    assertThat(seqs(all.withIncludeDeleted(false).withAfterSeq(0), 1)).containsExactly(2L, 3L, 7L);
  }

  @Test
  void aTimeBoundMayBeFinerThanAMicrosecond() {
    var second = sendMany(ada, room, 3).get(1).createdAt();

    assertThat(seqs(all.withBefore(second.plusNanos(1)), 9)).containsExactly(2L, 1L);
    assertThat(seqs(all.withBefore(second.minusNanos(1)), 9)).containsExactly(1L);
  }

  @Test
  void boundsMayLieFarOutsideTheHistory() {
    sendMany(ada, room, 2);

    for (var none :
        List.of(
            all.withBeforeSeq(0),
            all.withBeforeSeq(1),
            all.withAfterSeq(2),
            all.withAfterSeq(Long.MAX_VALUE),
            all.withAfterSeq(2).withBeforeSeq(1),
            all.withBefore(Instant.EPOCH),
            all.withBefore(Instant.MIN))) {
      assertThat(seqs(none, 9)).isEmpty();
    }
    assertThat(seqs(all.withBeforeSeq(Long.MAX_VALUE), 9)).containsExactly(2L, 1L);
    assertThat(seqs(all.withBefore(Instant.MAX), 9)).containsExactly(2L, 1L);
  }

  @Test
  void messagesOfOneClockTickEachAppearOnceWhenPagedByTime() {
    var sent = sendMany(ada, room, 300);

    var seen = new ArrayList<Message>();
    var items = page(all, PageRequest.first(37)).items();
    while (!items.isEmpty() && seen.size() <= sent.size()) {
      seen.addAll(items);
      items =
          page(all.withBefore(items.get(items.size() - 1).createdAt()), PageRequest.first(37))
              .items();
    }

    Collections.reverse(seen);
    assertThat(seen).isEqualTo(sent);
  }

  @Test
  void badLimitsBoundsAndCursorsAreRefused() {
    assertInvalid("limit", () -> PageRequest.first(0));
    assertInvalid("limit", () -> PageRequest.first(101));
    assertInvalid("before_seq", () -> all.withBeforeSeq(-1));
    assertInvalid("after_seq", () -> all.withAfterSeq(-1));
    Pages.assertRefusesBadCursors(request -> page(all, request));
  }

  private Page<Message> page(HistoryQuery query, PageRequest request) {
    return ada.messages().history(Target.room(room), query, request);
  }

  private List<Long> seqs(HistoryQuery query, int limit) {
    return Pages.walk(limit, request -> page(query, request)).stream().map(Message::seq).toList();
  }
}
