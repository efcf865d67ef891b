package chat.parlor.wire.internal;

import chat.parlor.domain.Refusal;
import java.util.List;
import java.util.Locale;

/** Enums on the wire, which are their names in lower case. */
public final class Choices {
  private Choices() {}

  public static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** The one of {@code choices} with this name, or a refusal of {@code field} that lists them. */
  public static <E extends Enum<E>> E parse(String field, String text, List<E> choices) {
    for (E choice : choices) {
      if (name(choice).equals(text)) return choice;
    }
    List<String> names = choices.stream().map(Choices::name).toList();
    int last = names.size() - 1;
    throw Refusal.invalid(
        field, "must be " + String.join(", ", names.subList(0, last)) + " or " + names.get(last));
  }
}
