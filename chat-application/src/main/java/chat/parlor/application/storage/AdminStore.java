package chat.parlor.application.storage;

import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.user.User;
import java.time.Instant;
import java.util.List;

/** Port: what administration needs beyond the other stores. */
public interface AdminStore {
  /**
   * All site administrators, each locked as by {@link UserStore#lock}, in an order that all nodes
   * share.
   */
  List<User> lockAdministrators();

  /** Adds an entry to the audit trail. It must outlive the user and the room that it names. */
  void record(AuditEntry entry);

  /** The entries whose numbers are below this one, highest number first. */
  List<AuditEntry> audit(long beforeNumber, int limit);

  /** The figures that are stored. Those of presence, subscriptions and uptime are left at zero. */
  Statistics count(Instant now);
}
