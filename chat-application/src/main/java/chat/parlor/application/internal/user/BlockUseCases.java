package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.room.InvitationChanges;
import chat.parlor.application.storage.PrivacyStore.ListKind;
import chat.parlor.application.user.Blocks;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;

/** Those whom one user has blocked. */
public final class BlockUseCases implements Blocks {
  private final Core core;
  private final UserList list;

  public BlockUseCases(Core core, UserId user) {
    this.core = core;
    list = new UserList(core, user, ListKind.BLOCKS);
  }

  @Override
  public Page<User> list(PageRequest page) {
    return list.page(page);
  }

  @Override
  public void add(UserId user) {
    core.writer()
        .run(
            list.owner(),
            batch -> {
              InvitationChanges.openBetween(batch, list.owner(), user)
                  .forEach(open -> batch.willChange(open.roomId()));
              return () -> {
                var blocked = list.add(batch, user);
                var open = InvitationChanges.openBetween(batch, list.owner(), user);
                open.forEach(one -> batch.ledger().requireForeseen(one.roomId()));
                InvitationChanges.close(batch, open, InvitationStatus.REVOKED);
                return blocked;
              };
            });
  }

  @Override
  public void remove(UserId user) {
    list.remove(user);
  }
}
