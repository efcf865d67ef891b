package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.model.Step;
import chat.parlor.testkit.internal.model.Story;
import chat.parlor.testkit.internal.site.Site;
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
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/**
 * Random histories, held against a naive model. Extend it as you do {@link StorageContract}; it is
 * a class of its own because jqwik runs it, which you add yourself: without it, nothing runs. The
 * seed is fixed, so a failure can be repeated. The system property {@code parlor.long=true} makes
 * the histories ten times as long.
 */
public abstract class StorageProperties {
  /**
   * The refusals and situations that the histories must reach, besides a success of every action.
   * New steps or weights give other histories, which may miss a rare goal: then try another seed.
   */
  private static final String GOALS =
      """
      not_member; not_allowed; conversation_not_found; message_not_found; member_not_found;
      message_deleted; owner_cannot_leave; owner_cannot_be_removed; owner_must_hand_on;
      cannot_remove_self; invalid_input; banned; room_full; already_member; already_invited;
      invitation_not_found; invitation_closed; invitation_expired; link_not_found;
      link_expired; link_used_up;
      heard created; heard edited; heard deleted; heard updated; heard joined; heard role;
      heard left; heard settings; heard gone; heard view; heard hidden; heard my reactions;
      invitation ACCEPTED; invitation DECLINED; invitation REVOKED; notified of MENTION;
      notified of REPLY; notified of MESSAGE; notified of INVITATION; muted MENTION;
      muted REPLY; unread mention; hidden mention; mention in an edit;
      hidden, deleted and unread; cleared while unread; unlisted while unread; several pins;
      hidden in a thread; thread out of seq order; sight gained; sight lost;
      hidden file; forwarded file;
      """;

  private @Nullable Site site;

  /** For subclasses. */
  protected StorageProperties() {}

  /** A new, empty storage. */
  protected abstract Storage newStorage(Workspace workspace);

  @Property(
      tries = 4,
      seed = "3",
      shrinking = ShrinkingMode.OFF,
      afterFailure = AfterFailureMode.PREVIOUS_SEED,
      edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  final void anyHistoryAgreesWithTheModelAndWithEveryCopy(@ForAll("histories") List<Step> steps) {
    try (var story = new Story(site())) {
      story.tell(steps).forEach(Statistics::collect);
    }
    // Histories that never came to some feature would prove less than they seem to.
    var goals =
        Stream.concat(
                Stream.of(GOALS.strip().split(";\\s*")),
                Stream.of(Step.Action.values()).map(Step.Action::name))
            .toList();
    Statistics.coverage(
        coverage ->
            goals.forEach(
                goal ->
                    coverage
                        .check(goal)
                        .count(
                            count -> {
                              assertThat(count).as("histories that reach: %s", goal).isPositive();
                            })));
  }

  @Provide
  final Arbitrary<List<Step>> histories() {
    var actions =
        Arbitraries.frequency(
            Stream.of(Step.Action.values()).map(one -> Tuple.of(one.weight, one)).toList());
    var places =
        Arbitraries.frequency(Tuple.of(10, 0), Tuple.of(6, 1), Tuple.of(3, 2), Tuple.of(1, 3));
    var seeds = Arbitraries.integers().withDistribution(RandomDistribution.uniform());
    return Combinators.combine(actions, places, seeds)
        .as(Step::new)
        .list()
        .ofSize(Race.scaled(350));
  }

  @AfterProperty
  final void closeSite() {
    if (site != null) site.close();
  }

  private Site site() {
    if (site == null) site = new Site(scratch -> newStorage(new Workspace(scratch)));
    return site;
  }
}
