package chat.parlor.application.user;

import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;

/** A user's profile, with what only they are shown. */
public interface OwnProfile {
  User user();

  Privacy privacy();
}
