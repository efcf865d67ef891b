package chat.parlor.testkit.internal.model;

import static chat.parlor.domain.conversation.ConversationKind.CHANNEL;
import static chat.parlor.domain.conversation.ConversationKind.ROOM;

import chat.parlor.Actor;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.model.NaiveRoom.Link;
import chat.parlor.testkit.internal.model.NaiveRoom.Offer;
import chat.parlor.testkit.internal.model.NaiveRoom.Settings;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** What a step means when it concerns a room's members or settings. */
final class RoomMoves {
  private final Story story;
  private final NaiveConversation model;
  private final NaiveRoom room;
  private final Step step;
  private final NaiveMember user;
  private final Actor actor;
  private final ConversationId id;

  RoomMoves(Story story, Trial trial, Step step, NaiveMember user) {
    this.story = story;
    this.step = step;
    this.user = user;
    model = trial.model;
    room = trial.room;
    actor = story.actor(user.user);
    id = model.id;
  }

  Move move() {
    var rooms = actor.rooms();
    return switch (step.action()) {
      case JOIN -> new Move(() -> room.join(user), () -> rooms.join(id));
      case LEAVE -> new Move(() -> room.leave(user), () -> rooms.leave(id));
      case ADD -> on(other(one -> !one.isIn()), room::add, rooms::add);
      case REMOVE -> on(other(NaiveMember::isIn), room::remove, rooms::remove);
      case BAN -> on(other(one -> one.role != Role.OWNER), room::ban, rooms::ban);
      case UNBAN -> on(other(room.banned::contains), room::unban, rooms::unban);
      case SET_ROLE -> setRole(other(NaiveMember::isIn));
      case CONFIGURE -> configure();
      case DELETE_ROOM -> new Move(() -> room.delete(user), () -> rooms.delete(id));
      case INVITE -> invite(new Offer(user, other(one -> !one.isIn())));
      case ACCEPT -> answer(offer(), true);
      case DECLINE -> answer(offer(), false);
      case REVOKE_INVITATION -> revoke(offer());
      case MAKE_LINK -> makeLink();
      case FOLLOW_LINK -> follow(link());
      case REVOKE_LINK -> revoke(link());
      default -> throw new IllegalArgumentException("No move is written for " + step);
    };
  }

  private Move on(
      NaiveMember target,
      BiConsumer<NaiveMember, NaiveMember> naive,
      BiConsumer<ConversationId, UserId> real) {
    return new Move(() -> naive.accept(user, target), () -> real.accept(id, idOf(target)));
  }

  private Move setRole(NaiveMember target) {
    var role = step.pick("role", List.of(Role.OWNER, target.isStaff() ? Role.MEMBER : Role.ADMIN));
    var wanted = step.oneIn(2, "any role") ? role : step.pick("role", List.of(Role.values()));
    return new Move(
        () -> room.setRole(user, target, wanted),
        () -> actor.rooms().setRole(id, idOf(target), wanted));
  }

  /** Changes one setting, so that the others must be kept. */
  private Move configure() {
    var was = room.settings();
    var update = RoomUpdate.empty();
    var kind = was.kind() == ROOM ? CHANNEL : ROOM;
    boolean on = step.oneIn(2, "on");
    Integer most = step.oneIn(4, "no limit") ? null : model.members().size() - step.pick("less", 2);
    return switch (step.pick("setting", 6)) {
      case 0 ->
          configure(
              new Settings(was.kind(), on, was.maxMembers(), was.forSiteAdmins()),
              update.withPublic(on));
      case 1 ->
          configure(
              new Settings(was.kind(), was.isPublic(), was.maxMembers(), on),
              update.withJoinRole(on ? SiteRole.ADMIN : SiteRole.USER));
      case 2, 3 ->
          configure(
              new Settings(was.kind(), was.isPublic(), most, was.forSiteAdmins()),
              update.withMaxMembers(most));
      default ->
          configure(
              new Settings(kind, was.isPublic(), was.maxMembers(), was.forSiteAdmins()),
              update.withKind(kind));
    };
  }

  private Move configure(Settings wanted, RoomUpdate update) {
    return new Move(() -> room.configure(user, wanted), () -> actor.rooms().update(id, update));
  }

  private Move invite(Offer offer) {
    return new Move(
        () -> room.invite(offer),
        () -> offer.id = actor.invitations().invite(id, idOf(offer.invitee)).id());
  }

  private Move answer(Offer offer, boolean yes) {
    var who = step.oneIn(8, "another's") ? user : offer.invitee;
    var invitations = story.actor(who.user).invitations();
    return new Move(
        () -> room.answer(who, offer, yes),
        yes ? () -> invitations.accept(offer.id) : () -> invitations.decline(offer.id));
  }

  private Move revoke(Offer offer) {
    return new Move(() -> room.revoke(user, offer), () -> actor.invitations().revoke(id, offer.id));
  }

  private Move makeLink() {
    var link = new Link(user);
    if (step.oneIn(2, "expires")) link.expiry = model.clock.instant().plus(Duration.ofDays(1));
    if (!step.oneIn(3, "unlimited")) link.maxUses = step.oneIn(4, "twice") ? 2 : 1;
    var options =
        InviteLinkOptions.unlimited().withExpiresAt(link.expiry).withMaxUses(link.maxUses);
    return new Move(
        () -> room.make(link),
        () -> {
          var made = actor.inviteLinks().create(id, options);
          link.id = made.id();
          link.token = made.token();
        });
  }

  private Move follow(Link link) {
    return new Move(() -> room.follow(user, link), () -> actor.inviteLinks().join(link.token));
  }

  private Move revoke(Link link) {
    return new Move(() -> room.revoke(user, link), () -> actor.inviteLinks().revoke(id, link.id));
  }

  private NaiveMember other(Predicate<NaiveMember> apt) {
    if (step.oneIn(10, "oneself")) return user;
    var likely = model.everyone.stream().filter(one -> one != user).filter(apt).toList();
    return step.pick("other", likely, model.everyone);
  }

  /** Where there is none, one that was never made. So too for a link. */
  private Offer offer() {
    if (room.offers.isEmpty()) return new Offer(user, user);
    var pending = room.offers.stream().filter(one -> one.status == InvitationStatus.PENDING);
    return step.pick("invitation", pending.toList(), room.offers);
  }

  private Link link() {
    if (room.links.isEmpty()) return new Link(user);
    return step.pick("link", room.links.stream().filter(one -> !one.revoked).toList(), room.links);
  }

  private UserId idOf(NaiveMember member) {
    return story.actor(member.user).id();
  }
}
