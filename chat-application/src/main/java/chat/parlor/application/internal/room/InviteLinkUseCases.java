package chat.parlor.application.internal.room;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.application.room.InviteLinks;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.UserId;

/** Invite links, for one user. */
public final class InviteLinkUseCases implements InviteLinks {
  private final Core core;
  private final UserId user;

  public InviteLinkUseCases(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public InviteLink create(ConversationId room, InviteLinkOptions options) {
    String token = new Secrets().next();
    return core.change(
        user,
        room,
        batch -> {
          var staff = batch.staffSeat(room, user);
          var link =
              options
                  .expiresIn()
                  .map(life -> staff.link(life, options.maxUses(), batch.now()))
                  .orElseGet(() -> staff.link(options.expiresAt(), options.maxUses(), batch.now()))
                  .id(new InviteLinkId(batch.newId()))
                  .number(batch.newNumber())
                  .token(token)
                  .build();
          batch.inviteLinks().insert(link);
          return link;
        });
  }

  @Override
  public Page<InviteLink> list(ConversationId room, PageRequest page) {
    long before = Slice.numberCursor(page).orElse(Long.MAX_VALUE);
    return core.read(
        stores -> {
          stores.staffSeat(room, user);
          return Slice.of(
              stores.inviteLinks().of(room, before, Slice.fetchSize(page)),
              page,
              InviteLink::number);
        });
  }

  @Override
  public void revoke(ConversationId room, InviteLinkId id) {
    core.change(
        user,
        room,
        batch -> {
          batch.staffSeat(room, user);
          batch.inviteLinks().delete(room, id);
          return true;
        });
  }

  @Override
  public Room join(String token) {
    Text.required("token", token, 256);
    // Looked up off the writer first, so that wrong tokens cost it nothing.
    var room = core.read(stores -> find(stores, token)).roomId();
    return core.change(
        user,
        room,
        batch -> {
          if (!batch.ledger().holds(room)) throw Refusals.linkNotFound();
          var link = find(batch, token);
          if (!Door.isFreeToAct(batch, link.createdBy())) throw Refusals.linkNotFound();
          var join = Door.applicant(batch, room, user).follow(link, batch::newNumber, batch.now());
          if (join.isPresent()) batch.inviteLinks().countUse(link.id());
          return Door.enter(batch, room, join);
        });
  }

  private static InviteLink find(Stores stores, String token) {
    return stores.inviteLinks().findByToken(token).orElseThrow(Refusals::linkNotFound);
  }
}
