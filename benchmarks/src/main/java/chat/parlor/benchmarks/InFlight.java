package chat.parlor.benchmarks;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/** The messages of one room that some member has yet to get. Times are in nanoseconds. */
final class InFlight {
  private record Flight(long sentAt, BitSet reached) {}

  private final int members;
  private final Map<String, Flight> flights = new HashMap<>();
  private int nextSender;

  InFlight(int members) {
    this.members = members;
  }

  /** Notes a new message, and gives the member whose turn it is to send it. */
  synchronized int depart(String clientId, long now) {
    flights.put(clientId, new Flight(now, new BitSet(members)));
    int sender = nextSender;
    nextSender = (sender + 1) % members;
    return sender;
  }

  /** Notes a delivery. If it was the message's last, gives the time at which that was sent. */
  synchronized OptionalLong arrive(String clientId, int member) {
    var flight = flights.get(clientId);
    if (flight == null || flight.reached().get(member)) {
      throw new IllegalStateException("Message " + clientId + " came twice, or to the wrong room.");
    }
    flight.reached().set(member);
    if (flight.reached().nextClearBit(0) < members) return OptionalLong.empty();
    flights.remove(clientId);
    return OptionalLong.of(flight.sentAt());
  }

  synchronized long longestWait(long now) {
    return flights.values().stream().mapToLong(flight -> now - flight.sentAt()).max().orElse(0);
  }
}
