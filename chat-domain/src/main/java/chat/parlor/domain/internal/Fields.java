package chat.parlor.domain.internal;

import chat.parlor.domain.Refusal;
import java.util.HashMap;

/** Checks several fields together, so that a form learns of all its faults at once. */
public final class Fields {
  private Fields() {}

  /** Runs every check, then throws one refusal that names each field that failed. */
  public static void checkAll(Runnable... checks) {
    var faults = new HashMap<String, String>();
    for (var check : checks) {
      try {
        check.run();
      } catch (Refusal refusal) {
        if (refusal.fields().isEmpty()) throw refusal;
        faults.putAll(refusal.fields());
      }
    }
    if (!faults.isEmpty()) throw Refusal.invalid(faults);
  }
}
