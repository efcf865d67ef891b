package chat.parlor.ws;

import chat.parlor.application.event.Event;
import chat.parlor.wire.internal.InvitationJson;
import chat.parlor.wire.internal.MemberJson;
import chat.parlor.wire.internal.MessageJson;
import chat.parlor.wire.internal.PresenceJson;
import chat.parlor.wire.internal.SharedJson;
import chat.parlor.wire.internal.UserJson;
import org.jspecify.annotations.Nullable;

/** The frame that the protocol has for each type of event. */
final class EventTypes {
  private EventTypes() {}

  /** Null for an event that the protocol lacks. */
  static @Nullable Outgoing encode(Event event) {
    if (event instanceof Event.MessageCreated created) {
      return Outgoing.event("message.created", MessageJson.shared(created.message()))
          .announcing(created.message());
    } else if (event instanceof Event.MessageEdited edited) {
      return Outgoing.event("message.edited", MessageJson.shared(edited.message()));
    } else if (event instanceof Event.MessageDeleted deleted) {
      return Outgoing.event("message.deleted", MessageJson.shared(deleted.message()));
    } else if (event instanceof Event.MessageUpdated updated) {
      return Outgoing.event("message.updated", MessageJson.shared(updated.message()));
    } else if (event instanceof Event.MemberJoined joined) {
      return Outgoing.event("member.joined", MemberJson.of(joined.member()));
    } else if (event instanceof Event.MemberUpdated updated) {
      return Outgoing.event("member.updated", MemberJson.of(updated.member()));
    } else if (event instanceof Event.MemberLeft left) {
      return Outgoing.event("member.left", MemberJson.of(left.member()));
    } else if (event instanceof Event.ConversationUpdated updated) {
      return Outgoing.event("conversation.updated", SharedJson.of(updated.conversation()));
    } else if (event instanceof Event.ConversationDeleted deleted) {
      return Outgoing.event("conversation.deleted", SharedJson.of(deleted.conversation()));
    } else if (event instanceof Event.ViewUpdated updated) {
      return Outgoing.event("view.updated", Payloads.ViewUpdated.of(updated));
    } else if (event instanceof Event.MessageHidden hidden) {
      return Outgoing.event("view.updated", Payloads.Hidden.of(hidden));
    } else if (event instanceof Event.MyReactionsChanged changed) {
      return Outgoing.event("view.updated", Payloads.MyReactions.of(changed));
    }
    return withoutRev(event);
  }

  /** The events that catching up does not replay. */
  private static @Nullable Outgoing withoutRev(Event event) {
    if (event instanceof Event.Receipt receipt) {
      return Outgoing.event("receipt", Payloads.Receipt.of(receipt.membership()));
    } else if (event instanceof Event.Typing typing) {
      return Outgoing.event("typing", Payloads.Typing.of(typing));
    } else if (event instanceof Event.UserUpdated updated) {
      return Outgoing.event("user.updated", UserJson.of(updated.user()));
    } else if (event instanceof Event.PresenceChanged changed) {
      return Outgoing.event("presence", PresenceJson.of(changed.userId(), changed.presence()));
    } else if (event instanceof Event.InvitationUpdated updated) {
      return Outgoing.event("invitation.updated", InvitationJson.of(updated.invitation()));
    }
    return null;
  }
}
