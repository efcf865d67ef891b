package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.StaffStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.jdbi.internal.sql.Arguments;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** What everyone may know of a room's present and former staff, in {@code parlor_staff}. */
public final class JdbiStaff implements StaffStore {
  private final MembershipRows rows;

  public JdbiStaff(Handle handle) {
    rows = new MembershipRows(handle, "parlor_staff");
  }

  @Override
  public void save(Membership membership) {
    rows.save(membership);
  }

  @Override
  public List<Membership> changedSince(ConversationId conversation, long rev, int limit) {
    return rows.changedSince(conversation, rev, limit);
  }

  @Override
  public List<Membership> owners(Collection<ConversationId> conversations) {
    return Arguments.inChunks(
        conversations,
        some ->
            rows.list(
                "WHERE conversation_id = ANY(?) AND role = 'OWNER' AND left_at IS NULL",
                Arguments.uuids(some, ConversationId::value)));
  }
}
