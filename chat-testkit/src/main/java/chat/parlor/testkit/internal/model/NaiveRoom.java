package chat.parlor.testkit.internal.model;

import static chat.parlor.domain.room.InvitationStatus.ACCEPTED;
import static chat.parlor.domain.room.InvitationStatus.DECLINED;
import static chat.parlor.domain.room.InvitationStatus.PENDING;
import static chat.parlor.domain.room.InvitationStatus.REVOKED;
import static chat.parlor.testkit.internal.model.NaiveConversation.require;

import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.room.InviteLinkId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Who should get into a {@link NaiveConversation}, with what role, and who should be put out. */
final class NaiveRoom {
  static final int SITE_ADMIN = 3;

  /** Each of these is oldest first. */
  final List<NaiveMember> banned = new ArrayList<>();

  final List<Offer> offers = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  private final NaiveConversation room;
  private @Nullable Integer maxMembers;
  private boolean forSiteAdmins;

  record Settings(
      ConversationKind kind,
      boolean isPublic,
      @Nullable Integer maxMembers,
      boolean forSiteAdmins) {}

  /** An invitation. Until the real one is made, it has an id of nothing. */
  static final class Offer {
    final NaiveMember inviter;
    final NaiveMember invitee;
    InvitationId id = new InvitationId(UUID.randomUUID());
    InvitationStatus status = PENDING;
    Instant time = Instant.MIN;

    Offer(NaiveMember inviter, NaiveMember invitee) {
      this.inviter = inviter;
      this.invitee = invitee;
    }
  }

  /** An invite link. Until the real one is made, it has an id and a token of nothing. */
  static final class Link {
    final NaiveMember maker;
    InviteLinkId id = new InviteLinkId(UUID.randomUUID());
    String token = "none";
    @Nullable Instant expiry;
    @Nullable Integer maxUses;
    int uses;
    boolean revoked;

    Link(NaiveMember maker) {
      this.maker = maker;
    }
  }

  NaiveRoom(NaiveConversation room) {
    this.room = room;
  }

  Settings settings() {
    return new Settings(room.kind, room.isPublic, maxMembers, forSiteAdmins);
  }

  List<Offer> openOffers() {
    return offers.stream().filter(offer -> offer.status == PENDING && !hasExpired(offer)).toList();
  }

  void configure(NaiveMember user, Settings wanted) {
    manage(user);
    require(
        wanted.maxMembers() == null || wanted.maxMembers() >= room.members().size(),
        "invalid_input");
    if (wanted.equals(settings())) return;
    room.kind = wanted.kind();
    room.isPublic = wanted.isPublic();
    maxMembers = wanted.maxMembers();
    forSiteAdmins = wanted.forSiteAdmins();
    room.change("settings", member -> true);
  }

  void delete(NaiveMember user) {
    manage(user);
    require(user.role == Role.OWNER, "not_allowed");
    close(offer -> true, REVOKED);
    room.change("gone", member -> true);
    for (var member : room.everyone) {
      member.role = null;
      member.received.clear();
    }
    room.isPublic = false;
    offers.clear();
    links.clear();
  }

  void join(NaiveMember user) {
    find(user);
    if (user.isIn()) return;
    require(!forSiteAdmins || user.user == SITE_ADMIN, "not_allowed");
    admit(user);
  }

  void leave(NaiveMember user) {
    find(user);
    require(user.role != Role.OWNER, "owner_cannot_leave");
    if (user.isIn()) putOut(user);
  }

  void add(NaiveMember user, NaiveMember target) {
    manage(user);
    admit(target);
  }

  void remove(NaiveMember user, NaiveMember target) {
    outrank(user, target);
    require(target.isIn(), "member_not_found");
    putOut(target);
  }

  void ban(NaiveMember user, NaiveMember target) {
    manage(user);
    outrank(user, target);
    if (target.isIn()) putOut(target);
    if (!banned.contains(target)) banned.add(target);
    close(offer -> offer.invitee == target, REVOKED);
  }

  void unban(NaiveMember user, NaiveMember target) {
    manage(user);
    banned.remove(target);
  }

  void setRole(NaiveMember user, NaiveMember target, Role role) {
    manage(user);
    require(user.role == Role.OWNER, "not_allowed");
    require(target.isIn(), "member_not_found");
    if (target.role == role) return;
    require(target != user, "owner_must_hand_on");
    appoint(target, role);
    if (role == Role.OWNER) appoint(user, Role.ADMIN);
  }

  void invite(Offer offer) {
    manage(offer.inviter);
    welcome(offer.invitee);
    require(
        openOffers().stream().noneMatch(old -> old.invitee == offer.invitee), "already_invited");
    offer.time = room.clock.instant();
    offers.add(offer);
    announce(offer);
  }

  void answer(NaiveMember user, Offer offer, boolean yes) {
    require(offers.contains(offer) && offer.invitee == user, "invitation_not_found");
    if (yes ? offer.status == ACCEPTED && user.isIn() : offer.status == DECLINED) return;
    require(!yes || !banned.contains(user), "banned");
    require(offer.status == PENDING, "invitation_closed");
    require(!hasExpired(offer), "invitation_expired");
    if (yes) admit(user);
    close(offer::equals, DECLINED);
  }

  void revoke(NaiveMember user, Offer offer) {
    manage(user);
    require(offers.contains(offer), "invitation_not_found");
    close(offer::equals, REVOKED);
  }

  void make(Link link) {
    manage(link.maker);
    links.add(link);
  }

  void follow(NaiveMember user, Link link) {
    require(links.contains(link) && !link.revoked, "link_not_found");
    if (user.isIn()) return;
    require(link.expiry == null || room.clock.instant().isBefore(link.expiry), "link_expired");
    require(link.maxUses == null || link.uses < link.maxUses, "link_used_up");
    admit(user);
    link.uses++;
  }

  void revoke(NaiveMember user, Link link) {
    manage(user);
    link.revoked = true;
  }

  private void find(NaiveMember user) {
    require(room.kind.isRoom() && (room.isPublic || user.isIn()), "conversation_not_found");
  }

  private void manage(NaiveMember user) {
    find(user);
    room.enter(user);
    require(user.isStaff(), "not_allowed");
  }

  private void outrank(NaiveMember user, NaiveMember target) {
    find(user);
    room.enter(user);
    require(target.role != Role.OWNER, "owner_cannot_be_removed");
    require(target != user, "cannot_remove_self");
    require(user.role == Role.OWNER || (user.isStaff() && !target.isStaff()), "not_allowed");
  }

  private void welcome(NaiveMember user) {
    require(!banned.contains(user), "banned");
    require(!user.isIn(), "already_member");
  }

  private void admit(NaiveMember user) {
    welcome(user);
    require(maxMembers == null || room.members().size() < maxMembers, "room_full");
    room.seat(user, Role.MEMBER);
    close(offer -> offer.invitee == user, ACCEPTED);
  }

  private void putOut(NaiveMember user) {
    room.change("left", room.knowing(user));
    user.role = null;
    user.received.clear();
    endRightToInvite(user);
  }

  /** One side of every change of role is staff, so all may know of it. */
  private void appoint(NaiveMember user, Role role) {
    user.role = role;
    user.wasEverStaff = true;
    room.change("role", member -> true);
    if (!user.isStaff()) endRightToInvite(user);
  }

  private void endRightToInvite(NaiveMember user) {
    close(offer -> offer.inviter == user, REVOKED);
    links.stream().filter(link -> link.maker == user).forEach(link -> link.revoked = true);
  }

  private void close(Predicate<Offer> which, InvitationStatus status) {
    for (var offer : openOffers().stream().filter(which).toList()) {
      offer.status = status;
      announce(offer);
    }
  }

  private boolean hasExpired(Offer offer) {
    return !room.clock.instant().isBefore(offer.time.plus(Duration.ofDays(7)));
  }

  private static void announce(Offer offer) {
    String news = NaiveMember.invitation(offer.inviter.user, offer.invitee.user, offer.status);
    if (offer.inviter.isIn()) offer.inviter.signals.add(news);
    offer.invitee.signals.add(news);
  }
}
