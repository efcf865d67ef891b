package chat.parlor.dialects.internal.chatx;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.RequestObject;
import java.util.List;

/** Fields for which ChatX is stricter than the core, which goes on to apply its own rules. */
final class Inputs {
  private Inputs() {}

  static long id(RequestObject body, String field) {
    long id = body.integer(field);
    if (id < 1) throw Refusal.invalid(field, "must be greater than 0");
    return id;
  }

  static List<Long> ids(RequestObject body, String field, int most) {
    var ids = body.integers(field);
    if (ids.isEmpty() || ids.size() > most) {
      throw Refusal.invalid(field, "must name from 1 to " + most + " users");
    }
    return ids;
  }

  static String filled(RequestObject body, String field) {
    String text = body.string(field);
    if (text.isEmpty()) throw Refusal.invalid(field, "is required");
    return text;
  }
}
