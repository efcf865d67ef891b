package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.storage.PrivacyStore.ListKind;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.util.Set;

/** One of a user's two lists of other users. */
record UserList(Core core, UserId owner, ListKind kind) {

  Page<User> page(PageRequest page) {
    return core.read(
        stores ->
            UserPages.of(
                stores,
                owner,
                stores.users().findAll(listed(Regards.exposure(stores, owner))),
                page));
  }

  /** Gives the other user as the owner may see them. */
  User add(Batch batch, UserId other) {
    var before = Portraits.lock(batch, owner);
    var listed = listed(before.exposure());
    before.exposure().requireRoomOn(listed, other);
    var user = batch.user(other);
    if (!listed.contains(other)) batch.privacy().add(owner, kind, other);
    Portraits.save(batch, before, before.user());
    return Regards.toward(batch, owner, other).show(user);
  }

  void remove(UserId other) {
    core.writer()
        .run(
            owner,
            Command.of(
                batch -> {
                  var before = Portraits.lock(batch, owner);
                  batch.privacy().remove(owner, kind, other);
                  return Portraits.save(batch, before, before.user());
                }));
  }

  private Set<UserId> listed(Exposure exposure) {
    return kind == ListKind.CONTACTS ? exposure.contacts() : exposure.blocked();
  }
}
