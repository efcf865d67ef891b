package chat.parlor.mail;

import java.util.regex.Pattern;

/** Whom mail is from: an address, perhaps with a name. Immutable. */
public final class FromAddress {
  // Not the mail library's parser, so that none is loaded before the first mail.
  private static final String ADDRESS =
      "[\\w+=-]+(?:\\.[\\w+=-]+)*@[A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)*";
  private static final Pattern FORM =
      Pattern.compile("(" + ADDRESS + ")|\"?([^<>\"\\p{Cc}]*)\"? *<(" + ADDRESS + ")>");

  private final String name;
  private final String address;

  private FromAddress(String name, String address) {
    this.name = name;
    this.address = address;
  }

  /**
   * Reads {@code chat@example.com} or {@code Our Chat <chat@example.com>}.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static FromAddress of(String text) {
    var form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "A From address must be like chat@example.com or Our Chat <chat@example.com>.");
    }
    return form.group(1) == null
        ? new FromAddress(form.group(2).strip(), form.group(3))
        : new FromAddress("", form.group(1));
  }

  String name() {
    return name;
  }

  String address() {
    return address;
  }

  String domain() {
    return address.substring(address.indexOf('@') + 1);
  }
}
