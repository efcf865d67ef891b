package chat.parlor.application.internal.notice;

import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;

/** A user's profile, and who may see what of it, at one moment. */
public record Portrait(User user, Exposure exposure) {
  public User shownTo(UserId viewer) {
    return exposure.toward(viewer).show(user);
  }
}
