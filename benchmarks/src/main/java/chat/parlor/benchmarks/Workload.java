package chat.parlor.benchmarks;

/** What can be measured, in the order of the table. */
enum Workload {
  ROOMS,
  FANOUT,
  LATENCY,
  CLUSTER,
  READS,
  SEARCH,
  MEMBERS,
  IDLE,
  SOAK,
  START,
  BACKUP;

  void run(Bench bench) {
    switch (this) {
      case ROOMS -> AgainstRelay.manySmallRooms(bench);
      case FANOUT -> AgainstRelay.oneBusyRoom(bench);
      case LATENCY -> AgainstRelay.idleLatency(bench);
      case CLUSTER -> TwoNodes.run(bench);
      case READS -> Reads.run(bench);
      case SEARCH -> Searches.run(bench);
      case MEMBERS -> LargeRoom.run(bench);
      case IDLE -> IdleSockets.run(bench);
      case SOAK -> Soak.run(bench);
      case START -> Start.run(bench);
      case BACKUP -> Backups.run(bench);
    }
  }
}
