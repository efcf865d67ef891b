package chat.parlor.application.user;

import chat.parlor.domain.user.Circle;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a profile and its privacy. What it does not mention stays as it is, and null clears.
 * Immutable.
 */
public final class ProfileUpdate {
  private final List<Consumer<User.Builder>> ofUser;
  private final List<Consumer<Privacy.Builder>> ofPrivacy;

  private final @Nullable String avatarUrl;

  private ProfileUpdate(
      List<Consumer<User.Builder>> ofUser,
      List<Consumer<Privacy.Builder>> ofPrivacy,
      @Nullable String avatarUrl) {
    this.avatarUrl = avatarUrl;
    this.ofUser = ofUser;
    this.ofPrivacy = ofPrivacy;
  }

  /** Changes nothing yet. */
  public static ProfileUpdate empty() {
    return new ProfileUpdate(List.of(), List.of(), null);
  }

  /** 2 to 32 ASCII letters, digits, {@code _ . -}, that no other user has, ignoring case. */
  public ProfileUpdate withUsername(String name) {
    Objects.requireNonNull(name, "name");
    return user(user -> user.username(name));
  }

  /** At most 64 characters. */
  public ProfileUpdate withDisplayName(String name) {
    Objects.requireNonNull(name, "name");
    return user(user -> user.displayName(name));
  }

  /** At most 1,000 characters. */
  public ProfileUpdate withBio(@Nullable String text) {
    return user(user -> user.bio(text));
  }

  /**
   * An {@code http} or {@code https} URL, or a path, such as the avatar URL of one of the user's
   * uploads.
   */
  public ProfileUpdate withAvatarUrl(@Nullable String url) {
    return new ProfileUpdate(plus(ofUser, user -> user.avatarUrl(url)), ofPrivacy, url);
  }

  /** Sets {@link Privacy#directMessages()}. */
  public ProfileUpdate withDirectMessagesFrom(Circle circle) {
    return privacy(circle, Privacy.Builder::directMessages);
  }

  /** Sets {@link Privacy#invites()}. */
  public ProfileUpdate withInvitesFrom(Circle circle) {
    return privacy(circle, Privacy.Builder::invites);
  }

  /** Sets {@link Privacy#lastSeen()}. */
  public ProfileUpdate withLastSeenShownTo(Circle circle) {
    return privacy(circle, Privacy.Builder::lastSeen);
  }

  /** Sets {@link Privacy#avatar()}. */
  public ProfileUpdate withAvatarShownTo(Circle circle) {
    return privacy(circle, Privacy.Builder::avatar);
  }

  /** The avatar URL that this sets, if it sets one. */
  public Optional<String> avatarUrl() {
    return Optional.ofNullable(avatarUrl);
  }

  /** A copy of {@code user} with these changes, unchecked. It stores nothing. */
  public User applyTo(User user) {
    var changed = user.toBuilder();
    ofUser.forEach(change -> change.accept(changed));
    return changed.build();
  }

  /** A copy of {@code privacy} with these changes. It stores nothing. */
  public Privacy applyTo(Privacy privacy) {
    var changed = privacy.toBuilder();
    ofPrivacy.forEach(change -> change.accept(changed));
    return changed.build();
  }

  private ProfileUpdate user(Consumer<User.Builder> change) {
    return new ProfileUpdate(plus(ofUser, change), ofPrivacy, avatarUrl);
  }

  private ProfileUpdate privacy(Circle circle, BiConsumer<Privacy.Builder, Circle> setter) {
    Objects.requireNonNull(circle, "circle");
    return new ProfileUpdate(
        ofUser, plus(ofPrivacy, privacy -> setter.accept(privacy, circle)), avatarUrl);
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
