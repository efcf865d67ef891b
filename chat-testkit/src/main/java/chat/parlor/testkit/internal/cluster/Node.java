package chat.parlor.testkit.internal.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.testkit.internal.Waits;
import java.util.Collection;
import java.util.Queue;

/** One link, and the packets that it has received, with one character for each byte. */
public record Node(Backplane.Link link, Queue<String> inbox) {
  public void listen(Collection<String> channels) {
    Waits.result(link.bus().listen(channels).thenApply(done -> true).toCompletableFuture());
  }

  public void publish(Collection<String> channels, String packet) {
    link.bus().publish(channels, packet.getBytes(ISO_8859_1));
  }
}
