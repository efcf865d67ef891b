package chat.parlor.domain.room.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.internal.Username;

/** A room's unique short name, of the same form as a username. */
public record Handle(String value) {
  public Handle {
    value = Text.trim(value);
    if (!Username.isValid(value)) throw Refusal.invalid("handle", Username.FORM);
  }
}
