package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.cluster.BusBehaviour;
import chat.parlor.testkit.internal.cluster.Cluster;
import chat.parlor.testkit.internal.cluster.CountersInTurn;
import chat.parlor.testkit.internal.cluster.PresenceBoardBehaviour;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * What a {@link Backplane} must do while it is up: its bus, its presence board, and the limiter and
 * the counter that its nodes share. With nothing amiss, it expects a node's packets to arrive, and
 * in order. It cannot cause an outage, so test that yourself.
 */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BackplaneContract {
  private final Subject<Cluster> subject = new Subject<>();

  /** For subclasses. */
  protected BackplaneContract() {}

  /** The adapter. It is asked for once. */
  protected abstract Backplane newBackplane(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void sitesShareNothing() {
    var own = sharedCluster().node(1);
    var foreign = sharedCluster().newNodeOfAnotherSite();
    var ada = Set.of(new UserId(UUID.randomUUID()));
    var rate = new Rate(1, Duration.ofDays(1));
    var now = Instant.EPOCH;
    String name = Cluster.unique();
    own.listen(List.of(name));

    foreign.publish(List.of(name), "foreign");
    foreign.link().presence().mark(ada, Set.of());
    foreign.link().rateLimiter().take(Limit.LOGIN, name, rate, 1);
    assertThat(foreign.link().attemptCounter().add(name, 1, rate.period(), now)).isEmpty();

    assertThat(own.link().presence().elsewhere(ada)).isEmpty();
    assertThat(own.link().rateLimiter().take(Limit.LOGIN, name, rate, 1).untilEnough()).isZero();
    assertThat(own.link().attemptCounter().fullUntil(name, 1, now)).isEmpty();
    foreign.link().close();
    assertThat(sharedCluster().heardBy(own)).isEmpty();
  }

  private Cluster sharedCluster() {
    return subject.get(workspace -> workspace.closeLater(new Cluster(newBackplane(workspace))));
  }

  @Nested
  class Packets extends BusBehaviour {
    @Override
    protected Cluster cluster() {
      return sharedCluster();
    }
  }

  @Nested
  class Presence extends PresenceBoardBehaviour {
    @Override
    protected Cluster cluster() {
      return sharedCluster();
    }
  }

  @Nested
  class SharedBuckets extends RateLimiterContract {
    @Override
    protected RateLimiter newLimiter(Workspace workspace) {
      var next = sharedCluster().inTurn(Backplane.Link::rateLimiter);
      return (limit, client, rate, cost) -> next.get().take(limit, client, rate, cost);
    }
  }

  @Nested
  class SharedCounts extends AttemptCounterContract {
    @Override
    protected AttemptCounter newCounter(Workspace workspace) {
      return new CountersInTurn(sharedCluster());
    }
  }
}
