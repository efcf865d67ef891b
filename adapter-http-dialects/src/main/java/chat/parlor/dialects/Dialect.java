package chat.parlor.dialects;

import java.util.Locale;

/** The API of another chat product that Parlor can serve. Later releases may add more. */
public enum Dialect {
  /** Direct and group chats with integer ids, whose users an administrator makes. */
  CHATX,
  /** Rooms, direct messages and invitations with UUIDs, and one token that renews itself. */
  LAIR,
  /** Private chats, groups and channels with integer ids, with accounts, privacy and files. */
  MESSENGER;

  /**
   * What its own paths follow, such as {@code /dialects/chatx}. This in turn follows the
   * {@linkplain chat.parlor.routing.HttpOptions#withPrefix prefix}.
   */
  public String path() {
    return "/dialects/" + name().toLowerCase(Locale.ROOT);
  }
}
