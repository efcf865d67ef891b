package chat.parlor.application.internal.write;

import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.storage.NodeStore;
import chat.parlor.application.storage.NodeStore.Note;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * What a commit leaves for other nodes to find. No commit goes without a recent signature, so a
 * node that sees none of another's knows that it has missed nothing. Writer only.
 */
final class Footprints {
  private final UUID node;
  private long signAt = System.nanoTime();

  Footprints(UUID node) {
    this.node = node;
  }

  void leave(Batch batch) {
    if (!batch.has(NodeStore.class)) return;
    var notes = new LinkedHashSet<Note>();
    batch.notices().forEach(notice -> collect(notice, notes));
    if (!notes.isEmpty()) batch.nodes().note(node, notes);
    long now = System.nanoTime();
    if (now - signAt >= 0) {
      batch.nodes().sign(node);
      batch.onCommit(audience -> signAt = now + Committer.SIGNING_INTERVAL.toNanos());
    }
  }

  /** All else shows in the {@code rev} of a conversation that the other nodes already watch. */
  private static void collect(Notice notice, Set<Note> notes) {
    if (notice instanceof Notice.MemberChanged member && member.change().isJoin()) {
      notes.add(
          new Note(member.user(), Note.Kind.JOIN, member.conversationId().value(), member.rev()));
    } else if (notice instanceof Notice.LoginEnded ended) {
      notes.add(new Note(ended.user(), Note.Kind.STANDING, ended.user().value(), 0));
    } else if (notice instanceof Notice.PortraitChanged portrait) {
      notes.add(new Note(portrait.user(), Note.Kind.STANDING, portrait.user().value(), 0));
    } else if (notice instanceof Notice.InvitationChanged changed) {
      var invitation = changed.invitation();
      for (var user : List.of(invitation.inviteeId(), invitation.inviterId())) {
        notes.add(new Note(user, Note.Kind.INVITATION, invitation.id().value(), 0));
      }
    }
  }
}
