package chat.parlor.jdbi;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.admin.Administration;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Race;
import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The database decides who administers, and who has a username, whichever node is asked. */
class TwoNodesAdministrationTest {
  private final HikariDataSource pool = TestPostgres.newPool();
  private final Chat one = Chat.on(JdbiStorage.of(pool));
  private final Chat other = Chat.on(JdbiStorage.of(pool));

  @AfterEach
  void stop() {
    one.close();
    other.close();
    pool.close();
  }

  @Test
  void ofTwoAdministratorsWhoRemoveEachOtherOnTwoNodesOneIsLeft() {
    List<BiConsumer<Administration, UserId>> removals =
        List.of(
            (administration, rival) -> administration.setRole(rival, SiteRole.USER),
            (administration, rival) -> administration.ban(rival, "rival", null),
            Administration::deleteUser);
    var left = appoint(one.ada().id());
    for (int round = 0; round < 12; round++) {
      var removal = removals.get(round % 3);
      var here = left;
      var there = appoint(one.parlor().users().ensure("rival" + round, "rival").id());

      var outcomes =
          atOnce(
              () -> removal.accept(one.parlor().as(here).administration(), there),
              () -> removal.accept(other.parlor().as(there).administration(), here));

      assertThat(outcomes)
          .containsOnlyOnce("accepted")
          .isSubsetOf("accepted", "not_allowed", "account_banned", "user_not_found");
      left = outcomes.get(0).equals("accepted") ? here : there;
    }
  }

  @Test
  void anAdministratorWhoIsBannedOnOneNodeCannotLiftItOnTheOther() {
    appoint(one.ada().id());
    var bob = appoint(one.bob().id());

    one.ada().administration().ban(bob, "rogue", null);

    assertRefused("account_banned", () -> other.bob().administration().unban(bob));
  }

  @Test
  void aUsernameThatIsTakenOnBothNodesAtOnceGoesToOne() {
    for (int round = 0; round < 10; round++) {
      var update = ProfileUpdate.empty().withUsername("wanted" + round);

      assertThat(
              atOnce(
                  () -> one.ada().profile().update(update),
                  () -> other.bob().profile().update(update)))
          .containsExactlyInAnyOrder("accepted", "username_taken");
    }
  }

  private UserId appoint(UserId user) {
    return one.parlor().administration().setRole(user, SiteRole.ADMIN).user().id();
  }

  private static List<String> atOnce(Runnable here, Runnable there) {
    return Race.run(2, runner -> outcomeOf(runner == 0 ? here : there));
  }
}
