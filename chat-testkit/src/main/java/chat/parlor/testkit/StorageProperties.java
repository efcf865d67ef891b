package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.storage.Storage;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/**
 * Random histories, held against a naive model. Extend it as you do {@link StorageContract}; it is
 * a class of its own because jqwik runs it. The seed is fixed, so a failure can be repeated. The
 * system property {@code parlor.long=true} makes the histories ten times as long.
 */
public abstract class StorageProperties {
  private static final List<String> OUTCOMES =
      List.of(
          RefusalAssertions.ACCEPTED,
          "not_member",
          "not_allowed",
          "conversation_not_found",
          "message_not_found",
          "member_not_found",
          "message_deleted",
          "owner_cannot_leave",
          "owner_cannot_be_removed",
          "cannot_remove_self",
          "invalid_input");

  private @Nullable Site site;

  /** For subclasses. */
  protected StorageProperties() {}

  /** A new, empty storage. */
  protected abstract Storage newStorage(Workspace workspace);

  @Property(
      tries = 15,
      seed = "20300101",
      afterFailure = AfterFailureMode.PREVIOUS_SEED,
      edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  final void anyHistoryAgreesWithTheModelAndWithEveryCopy(@ForAll("histories") List<Step> steps) {
    var actors = Stream.generate(() -> site().newActor("user")).limit(Step.USERS).toList();
    var taps =
        actors.stream().map(actor -> new Tap(actor, SubscriptionOptions.defaults())).toList();
    try {
      var room = new Trial(actors, false);
      var direct = new Trial(actors, true);
      for (var step : steps) Statistics.collect((step.direct() ? direct : room).take(step));

      var events = taps.stream().map(Tap::drain).toList();
      room.conclude(events);
      direct.conclude(events);
      for (int user = 0; user < Step.USERS; user++) {
        assertThat(actors.get(user).conversations().totalUnread().messages())
            .isEqualTo(room.unreadOf(user) + direct.unreadOf(user));
      }
    } finally {
      taps.forEach(Tap::close);
    }
    // Histories that never met some outcome would prove less than they seem to.
    Statistics.coverage(
        coverage -> OUTCOMES.forEach(outcome -> coverage.check(outcome).count(count -> count > 0)));
  }

  @Provide
  final Arbitrary<List<Step>> histories() {
    var actions =
        Arbitraries.frequency(
            Tuple.of(5, Step.Action.JOIN),
            Tuple.of(1, Step.Action.LEAVE),
            Tuple.of(2, Step.Action.REMOVE),
            Tuple.of(6, Step.Action.SEND),
            Tuple.of(4, Step.Action.SEND_WITH_KEY),
            Tuple.of(4, Step.Action.EDIT),
            Tuple.of(4, Step.Action.DELETE),
            Tuple.of(3, Step.Action.READ),
            Tuple.of(1, Step.Action.DELIVER),
            Tuple.of(2, Step.Action.PULL));
    var direct = Arbitraries.frequency(Tuple.of(3, false), Tuple.of(1, true));
    return Combinators.combine(actions, below(Step.USERS), direct, below(840))
        .as(Step::new)
        .list()
        .ofMaxSize(Race.scaled(120))
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @AfterProperty
  final void closeSite() {
    if (site != null) site.close();
  }

  private Site site() {
    if (site == null) site = new Site(this::newStorage);
    return site;
  }

  private static Arbitrary<Integer> below(int bound) {
    return Arbitraries.integers()
        .between(0, bound - 1)
        .withDistribution(RandomDistribution.uniform());
  }
}
