package chat.parlor.testkit.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which packets reach which node. */
public abstract class BusBehaviour {
  protected abstract Cluster cluster();

  @Test
  void aPacketOfAnyBytesReachesThoseWhoListenOnOneOfItsChannelsAndNobodyElse() {
    var channels = Stream.generate(Cluster::unique).limit(1_200).toList();
    String bytes =
        IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
    String packet = bytes.repeat(1_000);
    node(1).listen(List.of(channels.get(1_100)));
    node(2).listen(List.of(Cluster.unique()));

    node(0).publish(channels, packet);

    assertThat(cluster().heardBy(node(1))).containsExactly(packet);
    assertThat(cluster().heardBy(node(2))).isEmpty();
  }

  @Test
  void packetsArriveFromTheMomentThatListeningHasCompleted() {
    var sent = new ArrayList<String>();
    for (int round = 0; round < 20; round++) {
      var channels = Stream.generate(Cluster::unique).limit(700).toList();
      node(1).link().bus().listen(channels.subList(0, 600));
      node(1).listen(channels.subList(600, 700));
      node(0).publish(List.of(channels.get(699)), "round " + round);
      sent.add("round " + round);
    }

    assertThat(cluster().heardBy(node(1))).isEqualTo(sent);
  }

  @Test
  void listeningAndIgnoringTakeEffectInTheirOrder() {
    var kept = List.of(Cluster.unique());
    var dropped = List.of(Cluster.unique());
    var bus = node(1).link().bus();
    node(1).listen(kept);
    node(1).listen(dropped);

    bus.ignore(List.of(kept.get(0), dropped.get(0)));
    node(1).listen(kept);
    bus.ignore(List.of());
    node(1).listen(List.of());
    node(0).publish(dropped, "dropped");
    node(0).publish(List.of(), "for nobody");
    node(0).publish(kept, "kept");

    assertThat(cluster().heardBy(node(1))).containsExactly("kept");
  }

  private Node node(int number) {
    return cluster().node(number);
  }
}
