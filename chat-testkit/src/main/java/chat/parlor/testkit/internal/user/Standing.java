package chat.parlor.testkit.internal.user;

import chat.parlor.Actor;
import chat.parlor.domain.user.Circle;
import chat.parlor.testkit.internal.site.Site;
import java.util.List;
import java.util.Set;

/** How someone can stand toward a user who has privacy settings, and which settings admit them. */
enum Standing {
  CONTACT(Circle.EVERYONE, Circle.CONTACTS),
  STRANGER(Circle.EVERYONE),
  /** Has the user as a contact, but is not theirs. */
  ADMIRER(Circle.EVERYONE),
  SELF(Circle.EVERYONE, Circle.CONTACTS, Circle.NOBODY);

  static final List<Standing> OTHERS = List.of(CONTACT, STRANGER, ADMIRER);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Circle> circles;

  Standing(Circle... circles) {
    this.circles = Set.of(circles);
  }

  boolean isIn(Circle circle) {
    return circles.contains(circle);
  }

  /** Someone who stands so toward {@code user}: a new user, unless it is they. */
  Actor toward(Actor user, Site site) {
    if (this == SELF) return user;
    var other = site.newActor("other");
    if (this == CONTACT) user.contacts().add(other.id());
    if (this == ADMIRER) other.contacts().add(user.id());
    return other;
  }
}
