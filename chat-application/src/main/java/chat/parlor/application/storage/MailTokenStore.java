package chat.parlor.application.storage;

import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** Port: the tokens of mailed links, by their hashes. Expired ones are found too. */
public interface MailTokenStore {
  /** Stores a token under its hash, in place of the user's token for the same purpose. */
  void put(MailToken token, String tokenHash);

  /** The token with exactly this hash. Empty once it is replaced or deleted. */
  Optional<MailToken> find(String tokenHash);

  /** Deletes the user's token for this purpose, if they have one. */
  void delete(UserId user, MailToken.Purpose purpose);
}
