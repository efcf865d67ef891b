package chat.parlor.testkit.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who is online on which node, and what becomes of the users of one that closes. */
public abstract class PresenceBoardBehaviour {
  protected abstract Cluster cluster();

  @Test
  void aUserIsElsewhereWhileAnotherNodeListsThem() {
    var ada = Set.of(newUser());
    var first = node(0).link().presence();
    var second = node(1).link().presence();

    assertThat(first.mark(ada, Set.of())).isEmpty();
    assertThat(first.elsewhere(ada)).isEmpty();
    assertThat(first.allElsewhere()).doesNotContainAnyElementsOf(ada);
    assertThat(second.elsewhere(List.of(newUser(), ada.iterator().next()))).isEqualTo(ada);
    assertThat(second.allElsewhere()).containsAll(ada);

    assertThat(second.mark(ada, Set.of())).isEqualTo(ada);
    assertThat(first.mark(Set.of(), ada)).isEqualTo(ada);
    assertThat(second.mark(Set.of(), ada)).isEmpty();
    assertThat(node(2).link().presence().elsewhere(ada)).isEmpty();
  }

  @Test
  void ofNodesThatRaceOneSeesAUserComeAndOneSeesThemGo() {
    var users = newUsers(1_200);
    var boards = IntStream.range(0, 3).mapToObj(i -> node(i).link().presence()).toList();

    var came = Race.run(3, i -> without(users, boards.get(i).mark(users, Set.of())));
    var went = Race.run(3, i -> without(users, boards.get(i).mark(Set.of(), users)));

    assertEachOnce(came, users);
    assertEachOnce(went, users);
  }

  @Test
  void aNodeThatClosesSendsWhatItPublishedAndEachOfItsUsersGoesToOneTaker() {
    var users = newUsers(1_200);
    var channel = List.of(Cluster.unique());
    var boards = List.of(node(0).link().presence(), node(1).link().presence());
    boards.get(0).mark(newUsers(3), Set.of());
    node(1).listen(channel);
    var leaver = cluster().newNode();
    leaver.link().presence().mark(users, Set.of());

    leaver.publish(channel, "goodbye");
    leaver.link().close();

    assertThat(leaver.link().isUp()).isFalse();
    assertThat(cluster().heardBy(node(1))).containsExactly("goodbye");
    assertThat(boards.get(0).elsewhere(users)).isEmpty();
    var taken = new ArrayList<Set<UserId>>();
    Waits.eventually(
        () -> {
          taken.addAll(Race.run(2, i -> boards.get(i).takeAbandoned()));
          assertEachOnce(taken, users);
        });
  }

  private Node node(int number) {
    return cluster().node(number);
  }

  private static void assertEachOnce(List<Set<UserId>> shares, Set<UserId> users) {
    var all = shares.stream().flatMap(Set::stream).toList();
    assertThat(all.size()).isEqualTo(users.size());
    assertThat(Set.copyOf(all)).isEqualTo(users);
  }

  private static Set<UserId> without(Set<UserId> users, Set<UserId> some) {
    var rest = new HashSet<>(users);
    rest.removeAll(some);
    return rest;
  }

  private static Set<UserId> newUsers(int count) {
    return Stream.generate(PresenceBoardBehaviour::newUser)
        .limit(count)
        .collect(Collectors.toSet());
  }

  private static UserId newUser() {
    return new UserId(UUID.randomUUID());
  }
}
