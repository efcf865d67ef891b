package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.storage.PrivacyStore.ListKind;
import chat.parlor.application.user.Contacts;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;

/** One user's contacts. */
public final class ContactUseCases implements Contacts {
  private final Core core;
  private final UserList list;

  public ContactUseCases(Core core, UserId user) {
    this.core = core;
    list = new UserList(core, user, ListKind.CONTACTS);
  }

  @Override
  public Page<User> list(PageRequest page) {
    return list.page(page);
  }

  @Override
  public User add(UserId user) {
    return core.writer().run(list.owner(), Command.of(batch -> list.add(batch, user)));
  }

  @Override
  public User addByEmail(String email) {
    String address = new Email(email).value();
    return add(
        core.read(stores -> stores.accounts().findByEmail(address))
            .orElseThrow(Refusals::emailNotFound)
            .userId());
  }

  @Override
  public void remove(UserId user) {
    list.remove(user);
  }
}
