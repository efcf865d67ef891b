package chat.parlor.routing.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TrustedProxiesTest {
  private final TrustedProxies proxies =
      TrustedProxies.of(List.of("10.0.0.0/9", "192.0.2.1", "fd00::/8"));

  @Test
  void aPeerThatIsNoTrustedProxyIsTheClientWhateverItSays() {
    assertThat(client("198.51.100.1", "203.0.113.9")).isEqualTo("198.51.100.1");
    assertThat(client("10.128.0.1", "203.0.113.9")).isEqualTo("10.128.0.1");
    assertThat(client("192.0.2.2", "203.0.113.9")).isEqualTo("192.0.2.2");
    assertThat(
            TrustedProxies.of(List.of())
                .client("10.0.0.1", List.of("203.0.113.9"))
                .getHostAddress())
        .isEqualTo("10.0.0.1");
  }

  @Test
  void theClientIsTheLastAddressThatIsNoTrustedProxy() {
    assertThat(client("10.127.0.1", "203.0.113.66, 203.0.113.9 ,192.0.2.1"))
        .isEqualTo("203.0.113.9");
    assertThat(client("10.0.0.1", "203.0.113.66", "203.0.113.9", "fd12::1"))
        .isEqualTo("203.0.113.9");
    assertThat(client("10.0.0.1", "10.0.0.3, 10.0.0.2")).isEqualTo("10.0.0.3");
    assertThat(client("10.0.0.1")).isEqualTo("10.0.0.1");
  }

  @Test
  void addressesMayComeWithPortsBracketsAndZones() {
    assertThat(client("[fd00:0:0:0:0:0:0:1%2]", "203.0.113.9:4711")).isEqualTo("203.0.113.9");
    assertThat(client("10.0.0.1", "[2001:db8::7]:4711")).isEqualTo("2001:db8:0:0:0:0:0:7");
    assertThat(client("::ffff:10.0.0.1", "::ffff:203.0.113.9")).isEqualTo("203.0.113.9");
  }

  @Test
  void whatIsNoAddressEndsTheWalkAndIsNotLookedUp() {
    for (String hop :
        List.of("localhost", "unknown", "", "127.1", "1.2.3.256", "a:b", "[localhost]")) {
      assertThat(client("10.0.0.1", "203.0.113.66, " + hop + ", 10.0.0.2"))
          .as(hop)
          .isEqualTo("10.0.0.2");
    }
  }

  @Test
  void aProxyIsAnAddressOrARange() {
    for (String wrong : List.of("localhost", "", "10.0.0.0/33", "::/129", "10.0.0.0/", "10.0.0")) {
      assertThatThrownBy(() -> TrustedProxies.of(List.of(wrong)))
          .as(wrong)
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  private String client(String peer, String... forwardedFor) {
    return proxies.client(peer, List.of(forwardedFor)).getHostAddress();
  }
}
