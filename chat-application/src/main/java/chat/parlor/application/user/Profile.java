package chat.parlor.application.user;

import chat.parlor.domain.Refusal;

/** Reading and changing the acting user's own profile and privacy settings. */
public interface Profile {
  /** The profile, privacy settings and account, read at one moment. */
  OwnProfile get();

  /**
   * Makes all the changes or none. Those with whom the user shares a small conversation are told
   * what they may now see.
   *
   * @throws Refusal {@code username_taken}; for an avatar that is an upload, {@code
   *     upload_not_found} or {@code upload_incomplete}
   */
  OwnProfile update(ProfileUpdate update);
}
