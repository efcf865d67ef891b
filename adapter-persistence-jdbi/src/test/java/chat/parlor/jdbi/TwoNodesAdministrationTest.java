package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.admin.Administration;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The database decides who administers, and who has a username, whichever node is asked. */
class TwoNodesAdministrationTest {
  private final HikariDataSource pool = TestPostgres.newPool();
  private final Chat one = Chat.on(JdbiStorage.of(pool));
  private final Chat other = Chat.on(JdbiStorage.of(pool));
  private final ExecutorService threads = Executors.newFixedThreadPool(2);

  @AfterEach
  void stop() {
    threads.shutdownNow();
    one.close();
    other.close();
    pool.close();
  }

  @Test
  void ofTwoAdministratorsWhoRemoveEachOtherOnTwoNodesOneIsLeft() throws Exception {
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

    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(() -> other.bob().administration().unban(bob))
        .returns("account_banned", Refusal::code);
  }

  @Test
  void aUsernameThatIsTakenOnBothNodesAtOnceGoesToOne() throws Exception {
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

  private List<String> atOnce(Runnable here, Runnable there) throws Exception {
    var start = new CyclicBarrier(2);
    var first = threads.submit(() -> outcomeOf(start, here));
    var second = threads.submit(() -> outcomeOf(start, there));
    return List.of(first.get(30, TimeUnit.SECONDS), second.get(30, TimeUnit.SECONDS));
  }

  private static String outcomeOf(CyclicBarrier start, Runnable call) throws Exception {
    start.await();
    try {
      call.run();
      return "accepted";
    } catch (Refusal refusal) {
      return refusal.code();
    }
  }
}
