package chat.parlor.application.conversation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Changes to the acting user's preferences for a conversation. The rest stay as they are.
 * Immutable.
 */
public final class PreferenceUpdate {
  private final @Nullable Boolean muted;
  private final @Nullable Boolean archived;
  private final @Nullable Boolean pinned;

  private PreferenceUpdate(
      @Nullable Boolean muted, @Nullable Boolean archived, @Nullable Boolean pinned) {
    this.muted = muted;
    this.archived = archived;
    this.pinned = pinned;
  }

  /** Changes nothing yet. */
  public static PreferenceUpdate empty() {
    return new PreferenceUpdate(null, null, null);
  }

  /** In a muted conversation only mentions and replies notify. */
  public PreferenceUpdate withMuted(boolean value) {
    return new PreferenceUpdate(value, archived, pinned);
  }

  /** An archived conversation is out of the inbox, new messages or not. */
  public PreferenceUpdate withArchived(boolean value) {
    return new PreferenceUpdate(muted, value, pinned);
  }

  /** A pinned conversation is at the top of the inbox. */
  public PreferenceUpdate withPinned(boolean value) {
    return new PreferenceUpdate(muted, archived, value);
  }

  /** Whether to mute the conversation or unmute it. Empty to leave that as it is. */
  public Optional<Boolean> muted() {
    return Optional.ofNullable(muted);
  }

  /** Whether to archive the conversation or bring it back. Empty to leave that as it is. */
  public Optional<Boolean> archived() {
    return Optional.ofNullable(archived);
  }

  /** Whether to pin the conversation or unpin it. Empty to leave that as it is. */
  public Optional<Boolean> pinned() {
    return Optional.ofNullable(pinned);
  }
}
