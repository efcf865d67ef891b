package chat.parlor.application.storage;

import chat.parlor.domain.account.MailToken;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** Port: the tokens of mailed links, by their hashes. Expired ones are found too. */
public interface MailTokenStore {
  /** Takes the place of the user's token for the same purpose. */
  void put(MailToken token, String tokenHash);

  Optional<MailToken> find(String tokenHash);

  void delete(UserId user, MailToken.Purpose purpose);
}
