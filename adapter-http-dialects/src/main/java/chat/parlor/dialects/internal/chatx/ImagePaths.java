package chat.parlor.dialects.internal.chatx;

import chat.parlor.domain.user.User;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An {@code image_path} is any text, and is kept as the user's avatar URL. Text that a browser
 * would take for another scheme, such as {@code s3://a/b} or {@code javascript:f()}, is kept behind
 * {@code ./}: to the other APIs it is then a harmless path, and ChatX gets it back as it was sent.
 */
final class ImagePaths {
  private static final String GUARD = "./";
  private static final Pattern OTHER_SCHEME =
      Pattern.compile("(?i)(?:\\./)*+(?!https?://)[^/?#]*:");

  private ImagePaths() {}

  static String toAvatarUrl(String imagePath) {
    String path = imagePath.strip();
    return OTHER_SCHEME.matcher(path).lookingAt() ? GUARD + path : path;
  }

  static @Nullable String of(User user) {
    return user.avatarUrl().map(ImagePaths::fromAvatarUrl).orElse(null);
  }

  private static String fromAvatarUrl(String url) {
    boolean isGuarded = url.startsWith(GUARD) && OTHER_SCHEME.matcher(url).lookingAt();
    return isGuarded ? url.substring(GUARD.length()) : url;
  }
}
