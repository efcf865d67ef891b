package chat.parlor.testkit.internal.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** Three nodes of one site on a backplane, and any more that a test opens. */
public final class Cluster implements AutoCloseable {
  private final Backplane backplane;
  private final String site = unique();
  private final List<Node> nodes = new ArrayList<>();

  public Cluster(Backplane backplane) {
    this.backplane = backplane;
  }

  public static String unique() {
    return UUID.randomUUID().toString();
  }

  /** One of the three, from 0 to 2. */
  public Node node(int number) {
    while (nodes.size() < 3) open(site);
    return nodes.get(number);
  }

  public Node newNode() {
    node(0);
    return open(site);
  }

  public Node newNodeOfAnotherSite() {
    node(0);
    return open(unique());
  }

  /** What has come since the last call, up to a marker that the first node sends now. */
  public List<String> heardBy(Node listener) {
    String marker = unique();
    listener.listen(List.of(marker));
    node(0).publish(List.of(marker), marker);
    Waits.until(() -> listener.inbox().contains(marker));
    var heard = listener.inbox().stream().filter(each -> !each.equals(marker)).distinct().toList();
    listener.inbox().clear();
    return heard;
  }

  /** Gives the part of the first node and of the second in turn, so that they must agree. */
  public <T> Supplier<T> inTurn(Function<Backplane.Link, T> part) {
    var parts = List.of(part.apply(node(0).link()), part.apply(node(1).link()));
    var turn = new AtomicInteger();
    return () -> parts.get(turn.getAndIncrement() % parts.size());
  }

  /** Closes them together, since each may wait a moment for its threads. */
  @Override
  public void close() {
    if (nodes.isEmpty()) return;
    Race.run(
        nodes.size(),
        i -> {
          nodes.get(i).link().close();
          return i;
        });
  }

  private Node open(String ofSite) {
    var inbox = new ConcurrentLinkedQueue<String>();
    var link = backplane.open(ofSite, packet -> inbox.add(new String(packet, ISO_8859_1)));
    var node = new Node(link, inbox);
    nodes.add(node);
    Waits.until(link::isUp);
    return node;
  }
}
