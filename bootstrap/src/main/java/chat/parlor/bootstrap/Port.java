package chat.parlor.bootstrap;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;

/** A port that has been taken. Connections wait there until a server accepts them. */
record Port(ServerSocketChannel channel, String url) {
  // After a restart every client reconnects at once.
  private static final int ACCEPT_QUEUE = 1024;

  /** Takes the address, which these two settings gave. */
  static Port bind(InetSocketAddress address, Setting host, Setting port) {
    String name = address.getHostString();
    try {
      var channel = ServerSocketChannel.open();
      try {
        channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address, ACCEPT_QUEUE);
        String inUrl = name.contains(":") ? "[" + name + "]" : name;
        return new Port(channel, "http://" + inUrl + ":" + channel.socket().getLocalPort());
      } catch (IOException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw StartException.because(
          "Cannot listen on port %s of %s: %s. Choose another with %s or %s."
              .formatted(address.getPort(), name, e.getMessage(), port.names(), host.names()));
    }
  }
}
