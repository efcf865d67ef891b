package chat.parlor.domain.account.internal;

import chat.parlor.domain.internal.Text;
import java.util.Locale;

/** The email or username that someone signs in with, trimmed and in lower case. */
public record LoginName(String value) {
  public LoginName {
    value =
        Text.required(
            value.contains("@") ? "email" : "username",
            Text.trim(value).toLowerCase(Locale.ROOT),
            254);
  }

  public boolean isEmail() {
    return value.contains("@");
  }
}
