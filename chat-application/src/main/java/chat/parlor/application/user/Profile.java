package chat.parlor.application.user;

import chat.parlor.domain.Refusal;

/** The acting user's own profile. */
public interface Profile {
  OwnProfile get();

  /**
   * Makes all the changes or none. Those with whom the user shares a small conversation are told
   * what they may now see.
   *
   * @throws Refusal {@code username_taken}
   */
  OwnProfile update(ProfileUpdate update);
}
