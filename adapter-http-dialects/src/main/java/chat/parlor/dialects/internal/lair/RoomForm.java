package chat.parlor.dialects.internal.lair;

import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a request says of a room. */
final class RoomForm {
  private static final int MAX_NAME_LENGTH = 64;
  private static final List<SiteRole> JOIN_ROLES = List.of(SiteRole.values());

  private RoomForm() {}

  static NewRoom newRoom(RequestObject body) {
    var form = Form.of(body, RoomUpdate.empty());
    form.required("name", field -> name(body), RoomUpdate::withName);
    return NewRoom.of(rest(form, body));
  }

  static RoomUpdate update(RequestObject body) {
    var form = Form.of(body, RoomUpdate.empty());
    form.optional("name", field -> name(body), RoomUpdate::withName);
    return rest(form, body);
  }

  /** Reads and stores a room. A refusal names each setting by its place in the request. */
  static Room naming(Supplier<Room> change) {
    var names = new HashMap<String, String>();
    for (String setting : List.of("public", "max_members", "moderated", "join_role")) {
      names.put(setting, "settings." + setting);
    }
    return new FieldNames(names).call(change);
  }

  private static RoomUpdate rest(Form<RoomUpdate> form, RequestObject body) {
    return form.clearable("description", body::string, RoomUpdate::withDescription)
        .optional(
            "settings", body::object, (update, given) -> settings(Form.of(given, update), given))
        .result();
  }

  private static RoomUpdate settings(Form<RoomUpdate> form, RequestObject given) {
    return form.optional("public", given::flag, RoomUpdate::withPublic)
        .clearable("max_members", given::smallInteger, RoomUpdate::withMaxMembers)
        .optional(
            "moderated",
            field -> given.flag(field) ? ConversationKind.CHANNEL : ConversationKind.ROOM,
            RoomUpdate::withKind)
        .optional("join_role", field -> given.choice(field, JOIN_ROLES), RoomUpdate::withJoinRole)
        .result();
  }

  private static String name(RequestObject body) {
    String name = body.string("name").strip();
    if (name.codePointCount(0, name.length()) <= MAX_NAME_LENGTH) return name;
    throw Refusal.invalid("name", "must have at most " + MAX_NAME_LENGTH + " characters");
  }
}
