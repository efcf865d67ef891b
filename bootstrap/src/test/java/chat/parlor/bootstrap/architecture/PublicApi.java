package chat.parlor.bootstrap.architecture;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.ArrayList;
import java.util.List;

/** Finds the internal types in all that a caller or a subclass sees of a class. */
final class PublicApi extends ArchCondition<JavaClass> {
  PublicApi() {
    super("name no internal type in a public or protected signature");
  }

  static boolean includes(JavaClass type) {
    return !Layer.isInternal(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(PublicApi::includes).orElse(true);
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    var header = new ArrayList<JavaType>(type.getInterfaces());
    type.getSuperclass().ifPresent(header::add);
    header.addAll(type.getTypeParameters());
    header.addAll(type.getAllRawSuperclasses());
    header.addAll(type.getAllRawInterfaces());
    report(type.getDescription(), header, events);

    for (var member : type.getAllMembers()) {
      boolean isOwnOrInherited =
          member.getOwner().equals(type) || !(member instanceof JavaConstructor);
      if (isOwnOrInherited && isVisible(member)) {
        report(member.getDescription(), signature(member), events);
      }
    }
  }

  private static List<JavaType> signature(JavaMember member) {
    var types = new ArrayList<JavaType>(member.getAllInvolvedRawTypes());
    if (member instanceof JavaCodeUnit code) types.addAll(code.getExceptionTypes());
    return types;
  }

  private static void report(String place, List<JavaType> types, ConditionEvents events) {
    types.stream()
        .flatMap(type -> type.getAllInvolvedRawTypes().stream())
        .map(JavaClass::getBaseComponentType)
        .filter(type -> Layer.within(type.getPackageName(), "chat.parlor"))
        .filter(type -> Layer.isInternal(type.getPackageName()))
        .distinct()
        .forEach(
            type ->
                events.add(
                    SimpleConditionEvent.violated(type, place + " names " + type.getName())));
  }

  private static boolean isVisible(HasModifiers thing) {
    var modifiers = thing.getModifiers();
    return (modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED))
        && !modifiers.contains(SYNTHETIC);
  }
}
