package chat.parlor.application.user;

import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a profile and its privacy. What it does not mention stays as it is, and null clears.
 * Values are checked when it is used, and all that are wrong are refused together as {@code
 * invalid_input}. Immutable.
 */
public final class ProfileUpdate {
  private final Choices choices;

  private ProfileUpdate(Choices choices) {
    this.choices = choices;
  }

  /** Changes nothing yet. */
  public static ProfileUpdate empty() {
    return new ProfileUpdate(new Choices());
  }

  /** 2 to 32 ASCII letters, digits, {@code _ . -}, that no other user has, ignoring case. */
  public ProfileUpdate withUsername(String name) {
    return with(copy -> copy.username = Objects.requireNonNull(name, "name"));
  }

  /** The name is trimmed, has 1 to 64 characters, and need not be unique. */
  public ProfileUpdate withDisplayName(String name) {
    return with(copy -> copy.displayName = Objects.requireNonNull(name, "name"));
  }

  /** A few words about the user, of at most 1,000 characters. */
  public ProfileUpdate withBio(@Nullable String text) {
    return with(
        copy -> {
          copy.setsBio = true;
          copy.bio = text;
        });
  }

  /**
   * An {@code http} or {@code https} URL, or a path, such as the avatar URL of one of the user's
   * uploads. At most 2,048 characters.
   */
  public ProfileUpdate withAvatarUrl(@Nullable String url) {
    return with(
        copy -> {
          copy.setsAvatarUrl = true;
          copy.avatarUrl = url;
        });
  }

  /** Says who may send the user direct messages. */
  public ProfileUpdate withDirectMessagesFrom(Circle circle) {
    return with(copy -> copy.directMessagesFrom = Objects.requireNonNull(circle, "circle"));
  }

  /** Says who may invite or add the user to a room. */
  public ProfileUpdate withInvitesFrom(Circle circle) {
    return with(copy -> copy.invitesFrom = Objects.requireNonNull(circle, "circle"));
  }

  /** Says who sees whether the user is online, and when they last were. */
  public ProfileUpdate withLastSeenShownTo(Circle circle) {
    return with(copy -> copy.lastSeenShownTo = Objects.requireNonNull(circle, "circle"));
  }

  /** Says who is given the user's avatar. */
  public ProfileUpdate withAvatarShownTo(Circle circle) {
    return with(copy -> copy.avatarShownTo = Objects.requireNonNull(circle, "circle"));
  }

  /** What this makes the username. Empty if it leaves it as it is. */
  public Optional<String> username() {
    return Optional.ofNullable(choices.username);
  }

  /** What this makes the display name. Empty if it leaves it as it is. */
  public Optional<String> displayName() {
    return Optional.ofNullable(choices.displayName);
  }

  /** Whether this replaces or clears the bio. */
  public boolean setsBio() {
    return choices.setsBio;
  }

  /** What this makes the bio. Empty if it clears it, or leaves it as it is. */
  public Optional<String> bio() {
    return Optional.ofNullable(choices.bio);
  }

  /** Whether this replaces or clears the avatar URL. */
  public boolean setsAvatarUrl() {
    return choices.setsAvatarUrl;
  }

  /** What this makes the avatar URL. Empty if it clears it, or leaves it as it is. */
  public Optional<String> avatarUrl() {
    return Optional.ofNullable(choices.avatarUrl);
  }

  /** What this makes {@link Privacy#directMessagesFrom()}. Empty if it leaves it as it is. */
  public Optional<Circle> directMessagesFrom() {
    return Optional.ofNullable(choices.directMessagesFrom);
  }

  /** What this makes {@link Privacy#invitesFrom()}. Empty if it leaves it as it is. */
  public Optional<Circle> invitesFrom() {
    return Optional.ofNullable(choices.invitesFrom);
  }

  /** What this makes {@link Privacy#lastSeenShownTo()}. Empty if it leaves it as it is. */
  public Optional<Circle> lastSeenShownTo() {
    return Optional.ofNullable(choices.lastSeenShownTo);
  }

  /** What this makes {@link Privacy#avatarShownTo()}. Empty if it leaves it as it is. */
  public Optional<Circle> avatarShownTo() {
    return Optional.ofNullable(choices.avatarShownTo);
  }

  private ProfileUpdate with(Consumer<Choices> change) {
    var copy = choices.copy();
    change.accept(copy);
    return new ProfileUpdate(copy);
  }

  /** Changed only before the update that holds it is made. */
  private static final class Choices {
    private @Nullable String username;
    private @Nullable String displayName;
    private boolean setsBio;
    private @Nullable String bio;
    private boolean setsAvatarUrl;
    private @Nullable String avatarUrl;
    private @Nullable Circle directMessagesFrom;
    private @Nullable Circle invitesFrom;
    private @Nullable Circle lastSeenShownTo;
    private @Nullable Circle avatarShownTo;

    Choices copy() {
      var copy = new Choices();
      copy.username = username;
      copy.displayName = displayName;
      copy.setsBio = setsBio;
      copy.bio = bio;
      copy.setsAvatarUrl = setsAvatarUrl;
      copy.avatarUrl = avatarUrl;
      copy.directMessagesFrom = directMessagesFrom;
      copy.invitesFrom = invitesFrom;
      copy.lastSeenShownTo = lastSeenShownTo;
      copy.avatarShownTo = avatarShownTo;
      return copy;
    }
  }
}
