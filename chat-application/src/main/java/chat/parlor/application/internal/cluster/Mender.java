package chat.parlor.application.internal.cluster;

import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.hub.Repairs;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.storage.NodeStore.Note;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.internal.Profiles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks up what the hub is worried about, and hands it the answers. Poller only. */
final class Mender {
  private static final int REVS_AT_A_TIME = 2_000;
  private static final int USERS_AT_A_TIME = 100;
  private static final int REPLAYS_AT_A_TIME = 20;

  private final Core core;

  Mender(Core core) {
    this.core = core;
  }

  /** Takes up what other nodes have noted of users. */
  void follow(List<Note> notes) {
    if (notes.isEmpty()) return;
    var users =
        notes.stream()
            .filter(note -> note.kind() == Note.Kind.STANDING)
            .map(Note::user)
            .collect(Collectors.toSet());
    var invitations =
        ask(
            repairs ->
                notes.stream()
                    .filter(
                        note ->
                            note.kind() == Note.Kind.INVITATION
                                && repairs.isSubscribed(note.user()))
                    .toList());
    var found = new HashMap<InvitationId, Optional<Notice>>();
    var barred =
        core.snapshots()
            .poll(
                stores -> {
                  invitations.forEach(
                      note ->
                          found.computeIfAbsent(
                              new InvitationId(note.subject()), id -> Inquiry.into(stores, id)));
                  return stores.users().findAll(users).stream()
                      .filter(user -> !Profiles.isActive(user, core.now()))
                      .toList();
                });
    barred.forEach(user -> core.writer().suspects().add(user.id()));
    core.hub()
        .update(
            audience -> {
              audience.repairs().changed(notes);
              for (var note : invitations) {
                var id = new InvitationId(note.subject());
                found
                    .getOrDefault(id, Optional.empty())
                    .ifPresentOrElse(
                        audience::take, () -> audience.repairs().invitationGone(note.user(), id));
              }
            });
  }

  /** Finds which of these conversations have moved beyond what their subscribers have heard. */
  void compare(List<ConversationId> conversations) {
    for (var some : chunks(conversations, REVS_AT_A_TIME)) {
      var revs = core.snapshots().poll(stores -> stores.nodes().revs(some));
      tell(repairs -> some.forEach(id -> repairs.expect(id, revs.get(id))));
    }
  }

  void settleDoubts() {
    var beliefs = ask(repairs -> repairs.doubts(USERS_AT_A_TIME, System.nanoTime()));
    if (beliefs.isEmpty()) return;
    try {
      var findings =
          core.snapshots()
              .poll(
                  stores ->
                      beliefs.stream()
                          .map(belief -> Inquiry.into(stores, belief, core.now()))
                          .toList());
      tell(repairs -> repairs.settle(findings));
    } catch (RuntimeException failure) {
      tell(repairs -> beliefs.forEach(repairs::keep));
      throw failure;
    }
  }

  /** Replays for those who have been behind for longer than {@code patience}. */
  void fillGaps(Duration patience) {
    var lagging = ask(repairs -> repairs.lagging(patience, System.nanoTime()));
    for (var some : chunks(lagging, REPLAYS_AT_A_TIME)) {
      long readAt = System.nanoTime();
      var changes =
          core.snapshots()
              .poll(stores -> some.stream().map(from -> Replay.after(stores, from)).toList());
      tell(
          repairs -> {
            for (int i = 0; i < some.size(); i++) {
              repairs.replay(some.get(i), changes.get(i), readAt);
            }
          });
    }
  }

  <T> T ask(Function<Repairs, T> question) {
    return core.hub().ask(audience -> question.apply(audience.repairs()));
  }

  private void tell(Consumer<Repairs> news) {
    core.hub().update(audience -> news.accept(audience.repairs()));
  }

  private static <T> List<List<T>> chunks(List<T> items, int size) {
    var chunks = new ArrayList<List<T>>();
    for (int start = 0; start < items.size(); start += size) {
      chunks.add(items.subList(start, Math.min(items.size(), start + size)));
    }
    return chunks;
  }
}
