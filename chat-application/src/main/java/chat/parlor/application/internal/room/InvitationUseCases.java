package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.InvitationView;
import chat.parlor.application.room.Invitations;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.room.internal.Invitee;
import chat.parlor.domain.user.UserId;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Personal invitations, for one user. */
public final class InvitationUseCases implements Invitations {
  private final Core core;
  private final UserId user;

  public InvitationUseCases(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public InvitationView invite(ConversationId room, UserId invitee, @Nullable String message) {
    return core.change(
        user,
        room,
        batch -> {
          var staff = batch.staffSeat(room, user);
          var applicant = Door.applicant(batch, room, invitee);
          boolean invited = batch.invitations().findOpen(room, invitee, batch.now()).isPresent();
          return InvitationChanges.open(
              batch,
              staff.invite(
                  applicant,
                  Regards.toward(batch, user, invitee),
                  invited,
                  message,
                  new InvitationId(batch.newId()),
                  batch.newNumber(),
                  batch.now()));
        });
  }

  @Override
  public Page<InvitationView> received(PageRequest page) {
    long before = Slice.numberCursor(page).orElse(Long.MAX_VALUE);
    return core.read(
        stores ->
            pageOf(
                stores,
                stores.invitations().openFor(user, core.now()).stream()
                    .filter(invitation -> invitation.number() < before)
                    .sorted(Comparator.comparingLong(Invitation::number).reversed())
                    .toList(),
                page));
  }

  @Override
  public Page<InvitationView> list(ConversationId room, PageRequest page) {
    long before = Slice.numberCursor(page).orElse(Long.MAX_VALUE);
    return core.read(
        stores -> {
          stores.staffSeat(room, user);
          return pageOf(
              stores,
              stores.invitations().openTo(room, core.now(), before, Slice.fetchSize(page)),
              page);
        });
  }

  @Override
  public Room accept(InvitationId id) {
    return answer(
        id,
        (batch, invitee) -> {
          var room = invitee.invitation().roomId();
          var join =
              Door.applicant(batch, room, user)
                  .accept(invitee.invitation(), batch::newNumber, batch.now());
          if (join.isPresent() && !Door.isFreeToAct(batch, invitee.invitation().inviterId())) {
            throw Refusals.invitationClosed();
          }
          return Door.enter(batch, room, join);
        });
  }

  @Override
  public void decline(InvitationId id) {
    answer(
        id,
        (batch, invitee) -> {
          if (invitee.declines(batch.now())) {
            InvitationChanges.close(
                batch, List.of(invitee.invitation()), InvitationStatus.DECLINED);
          }
          return true;
        });
  }

  @Override
  public void revoke(ConversationId room, InvitationId id) {
    core.change(
        user,
        room,
        batch -> {
          batch.staffSeat(room, user);
          var invitation =
              batch
                  .invitations()
                  .find(id)
                  .filter(found -> found.roomId().equals(room))
                  .orElseThrow(Refusals::invitationNotFound);
          if (invitation.isOpenAt(batch.now())) {
            InvitationChanges.close(batch, List.of(invitation), InvitationStatus.REVOKED);
          }
          return true;
        });
  }

  private <T> T answer(InvitationId id, BiFunction<Batch, Invitee, T> step) {
    return core.writer()
        .run(
            user,
            batch -> {
              var room = invitee(batch, id).invitation().roomId();
              batch.willChange(room);
              return () -> {
                if (!batch.ledger().holds(room)) throw Refusals.invitationNotFound();
                return step.apply(batch, invitee(batch, id));
              };
            });
  }

  private Invitee invitee(Stores stores, InvitationId id) {
    return new Invitee(
        user, stores.invitations().find(id).orElseThrow(Refusals::invitationNotFound));
  }

  private Page<InvitationView> pageOf(
      Stores stores, List<Invitation> invitations, PageRequest page) {
    return Slice.of(invitations, page, Invitation::number)
        .as(some -> InvitationViews.of(stores, user, some));
  }
}
