package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.BannedUser;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.room.Ban;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.room.internal.Staff;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Objects;

/** Bans from one room, for its staff. */
final class Bans {
  private Bans() {}

  /** Returns whether the ban is new. */
  static boolean add(Batch batch, Staff staff, UserId user) {
    var room = staff.seat().conversation();
    var target = Door.applicant(batch, room.id(), user);
    var ban = staff.ban(target, batch.newNumber(), batch.now());
    if (target.isBanned()) return false;
    batch.bans().insert(ban);
    InvitationChanges.closeFor(batch, room.id(), user, InvitationStatus.REVOKED);
    if (target.isMember()) {
      Door.apply(batch, MembershipChange.end(room, target.membership().orElseThrow(), batch.now()));
    }
    return true;
  }

  static Page<BannedUser> page(Stores stores, Staff staff, PageRequest page) {
    var bans =
        stores
            .bans()
            .of(
                staff.seat().conversation().id(),
                Slice.numberCursor(page).orElse(0L),
                Slice.fetchSize(page));
    return Slice.of(bans, page, Ban::number)
        .as(
            some -> {
              var users =
                  Regards.showById(
                      stores, staff.seat().userId(), some.stream().map(Ban::userId).toList());
              return some.stream()
                  .<BannedUser>map(
                      ban -> new Entry(Objects.requireNonNull(users.get(ban.userId())), ban))
                  .toList();
            });
  }

  private record Entry(User user, Ban ban) implements BannedUser {}
}
