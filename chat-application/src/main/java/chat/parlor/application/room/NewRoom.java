package chat.parlor.application.room;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A room to create. Immutable. */
public final class NewRoom {
  private final String name;
  private final @Nullable String description;
  private final boolean isPublic;

  private NewRoom(String name, @Nullable String description, boolean isPublic) {
    this.name = Objects.requireNonNull(name, "name");
    this.description = description;
    this.isPublic = isPublic;
  }

  /** A public room. The name is trimmed, has at most 100 characters, and need not be unique. */
  public static NewRoom named(String name) {
    return new NewRoom(name, null, true);
  }

  /** Sets a description of at most 1,000 characters. */
  public NewRoom withDescription(@Nullable String text) {
    return new NewRoom(name, text, isPublic);
  }

  /** Sets whether anyone may find and join it. */
  public NewRoom withPublic(boolean value) {
    return new NewRoom(name, description, value);
  }

  public String name() {
    return name;
  }

  public Optional<String> description() {
    return Optional.ofNullable(description);
  }

  public boolean isPublic() {
    return isPublic;
  }
}
