package chat.parlor.bootstrap.architecture;

import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;

import com.tngtech.archunit.core.domain.JavaField;
import java.util.Collection;
import java.util.Map;

/** Tells a constant from state that two Parlors in one JVM would share. */
final class StaticState {
  private static final String CONTAINERS =
      "\\[.*|java\\.util\\.concurrent\\..*|java\\.nio\\.\\w*Buffer"
          + "|java\\.lang\\.(\\w*ThreadLocal|StringBuilder|StringBuffer)";
  private static final String FROZEN =
      "java\\.util\\.(ImmutableCollections|Collections\\$(Unmodifiable|Empty)).*";

  private StaticState() {}

  static boolean isMutable(JavaField field) {
    if (field.getModifiers().contains(SYNTHETIC)) return false;
    if (!field.getModifiers().contains(FINAL)) return true;
    var type = field.getRawType();
    if (type.getName().matches(CONTAINERS)) return true;
    if (type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class)) {
      return !value(field).getClass().getName().matches(FROZEN);
    }
    // Libraries' immutable types often cache in a field, so only our own are looked into.
    return Layer.within(type.getPackageName(), "chat.parlor")
        && type.getFields().stream()
            .map(JavaField::getModifiers)
            .anyMatch(modifiers -> !modifiers.contains(FINAL) && !modifiers.contains(STATIC));
  }

  private static Object value(JavaField field) {
    try {
      var reflected = field.reflect();
      reflected.setAccessible(true);
      return reflected.get(null);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
