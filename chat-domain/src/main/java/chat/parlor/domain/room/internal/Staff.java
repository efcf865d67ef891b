package chat.parlor.domain.room.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Revs;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.room.Ban;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.user.internal.Regard;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The owner or an admin of a room. To hold one is to have passed that check. */
public record Staff(Seat seat) {
  private static final Duration INVITATION_LIFE = Duration.ofDays(7);
  private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

  public Staff {
    if (!seat.membership().role().isStaff()) {
      throw Refusals.notAllowed("Only the room's owner and admins may do this.");
    }
  }

  /** The room with the settings of {@code wanted}. Empty if it has them already. */
  public Optional<Conversation> edit(Conversation wanted, Instant now) {
    var room = RoomSettings.checked(wanted, wanted.memberCount());
    if (room.equals(seat.conversation())) return Optional.empty();
    return Optional.of(Revs.next(room).updatedAt(now).build());
  }

  /**
   * Lets the applicant in, without asking them.
   *
   * @param regard how the applicant stands toward this member
   */
  public MembershipChange add(
      Applicant applicant, Regard regard, LongSupplier numbers, Instant now) {
    applicant.requireWelcome();
    regard.requireOpenToInvitations();
    return applicant.admit(numbers, now);
  }

  /**
   * An invitation for the applicant.
   *
   * @param isInvited whether the applicant has an open invitation to this room
   */
  public Invitation invite(
      Applicant applicant,
      Regard regard,
      boolean isInvited,
      @Nullable String message,
      InvitationId id,
      long number,
      Instant now) {
    if (message != null) Text.storable("message", message, 1_000);
    applicant.requireWelcome();
    regard.requireOpenToInvitations();
    if (isInvited) throw Refusals.alreadyInvited();
    return Invitation.builder()
        .id(id)
        .number(number)
        .roomId(seat.conversation().id())
        .inviterId(seat.userId())
        .inviteeId(applicant.user().id())
        .message(message)
        .status(InvitationStatus.PENDING)
        .createdAt(now)
        .expiresAt(now.plus(INVITATION_LIFE))
        .build();
  }

  /** A link to the room, that lacks only its identity and token. */
  public InviteLink.Builder link(Optional<Instant> expiry, Optional<Integer> maxUses, Instant now) {
    var end = expiry.map(time -> time.truncatedTo(ChronoUnit.MICROS));
    Fields.checkAll(
        () -> {
          if (end.filter(time -> !time.isAfter(now) || !time.isBefore(END_OF_TIME)).isPresent()) {
            throw Refusal.invalid("expires_at", "must be in the future, and before the year 9999");
          }
        },
        () -> checkUses(maxUses));
    return InviteLink.builder()
        .roomId(seat.conversation().id())
        .createdBy(seat.userId())
        .createdAt(now)
        .expiresAt(end.orElse(null))
        .maxUses(maxUses.orElse(null));
  }

  /** Such a link, that lasts for {@code life} from now. */
  public InviteLink.Builder link(Duration life, Optional<Integer> maxUses, Instant now) {
    Fields.checkAll(
        () -> {
          var longest = Duration.ofSeconds(END_OF_TIME.getEpochSecond() - now.getEpochSecond() - 1);
          if (life.toSeconds() < 1 || life.compareTo(longest) > 0) {
            throw Refusal.invalid(
                "expires_in", "must be at least a second, and end before the year 9999");
          }
        },
        () -> checkUses(maxUses));
    return link(Optional.of(now.plus(life)), maxUses, now);
  }

  private static void checkUses(Optional<Integer> maxUses) {
    if (maxUses.orElse(1) < 1) throw Refusal.invalid("max_uses", "must be at least 1");
  }

  /** Bans someone of a lower rank, member or not. */
  public Ban ban(Applicant target, long number, Instant now) {
    Visit.requireAbove(seat, target.membership());
    return Ban.builder()
        .number(number)
        .roomId(seat.conversation().id())
        .userId(target.user().id())
        .bannedBy(seat.userId())
        .createdAt(now)
        .build();
  }
}
