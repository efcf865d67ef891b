package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Users look each other up. */
public abstract class PeopleBehaviour extends Behaviour {
  @Test
  void aProfileIsFoundByItsId() {
    assertThat(ada.people().get(bob.id()).username())
        .isEqualTo(parlor().users().get(bob.id()).username());
    assertRefused("user_not_found", () -> ada.people().get(nobody));
  }

  @Test
  void searchIgnoresCaseAndAccentsOnBothSides() {
    var accented = named("Café " + tag);
    var plain = named("cafe " + tag);
    named("cafa " + tag);

    assertThat(search("CAFE " + tag)).containsExactlyInAnyOrder(accented, plain);
    assertThat(search("afé " + tag)).containsExactlyInAnyOrder(accented, plain);
  }

  @Test
  void searchFindsPartOfAUsernameOrOfADisplayName() {
    var user = named("Zoë " + tag + "明天的会议");

    assertThat(search("oe_" + tag)).containsExactly(user);
    assertThat(search(tag + "明天")).containsExactly(user);
    assertThat(search("会议")).contains(user);
  }

  @Test
  void wildcardsAndQuotesArePlainText() {
    named(tag + "axb");
    for (var sign : List.of("%", "\\", "!", "'", "[x]", ".*")) {
      var user = named(tag + "a" + sign + "b");
      assertThat(search(tag + "a" + sign + "b")).containsExactly(user);
    }
    var underscored = named(tag + "c_d");
    named(tag + "cxd");
    assertThat(search(tag + "c_d")).containsExactly(underscored);
  }

  @Test
  void resultsArePagedInOrderOfUsernameWhateverItsCase() {
    Stream.of("d", "B", "e", "a", "C", "f").forEach(letter -> named(tag + letter));

    for (int limit : List.of(1, 3, 4)) {
      assertThat(Pages.walk(limit, page -> ada.people().search(tag, page)))
          .extracting(user -> user.username().substring(tag.length()))
          .containsExactly("a", "B", "C", "d", "e", "f");
    }
  }

  @Test
  void anEmptyQueryMatchesEveryone() {
    assertThat(Pages.walk(100, page -> ada.people().search("", page)))
        .extracting(User::id)
        .doesNotHaveDuplicates()
        .contains(ada.id(), bob.id(), cy.id());
  }

  @Test
  void badQueriesAndCursorsAreRefused() {
    UNSTORABLE.forEach(query -> assertRefused("invalid_input", () -> search(query)));
    Pages.assertRefusesBadCursors(page -> ada.people().search(tag, page));
  }

  private UserId named(String name) {
    return parlor().users().ensure(Site.newTag(), name).id();
  }

  private List<UserId> search(String query) {
    return ada.people().search(query, PageRequest.all()).items().stream().map(User::id).toList();
  }
}
