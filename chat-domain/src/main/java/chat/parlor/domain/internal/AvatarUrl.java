package chat.parlor.domain.internal;

import chat.parlor.domain.Refusal;
import java.util.regex.Pattern;

/** Where a picture is: an {@code http} or {@code https} URL, or a path. Parlor never fetches it. */
public record AvatarUrl(String value) {
  private static final Pattern OTHER_SCHEME = Pattern.compile("(?i)(?!https?://)[^/?#]*:");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  public AvatarUrl {
    value = Text.required("avatar_url", Text.trim(value), 2_048);
    if (CONTROL.matcher(value).find() || OTHER_SCHEME.matcher(value).lookingAt()) {
      throw Refusal.invalid("avatar_url", "must be an http or https URL, or a path");
    }
  }
}
