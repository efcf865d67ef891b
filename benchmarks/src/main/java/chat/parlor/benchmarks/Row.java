package chat.parlor.benchmarks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of the table. One without a goal is there to explain its neighbours. */
record Row(
    String workload,
    Database database,
    Unit unit,
    double figure,
    @Nullable Baseline baseline,
    @Nullable Goal goal) {
  static final String HEADER =
      """
      | Workload | Database | Parlor | Baseline | Ratio | Target | Result |
      |---|---|--:|--:|--:|---|---|
      """;

  /** What the figure is held against. */
  record Baseline(String name, double value) {}

  static Row compared(
      String workload,
      Database database,
      Unit unit,
      Schedule.Medians medians,
      String against,
      @Nullable Goal goal) {
    return new Row(
        workload,
        database,
        unit,
        medians.figure(),
        new Baseline(against, medians.baseline()),
        goal);
  }

  static Row alone(String workload, Database database, Unit unit, double figure, Goal goal) {
    return new Row(workload, database, unit, figure, null, goal);
  }

  String markdown() {
    var cells =
        List.of(
            workload,
            database.title(),
            unit.format(figure),
            baseline == null ? "" : unit.format(baseline.value()) + " (" + baseline.name() + ")",
            baseline == null ? "" : Unit.number("0.00", figure / baseline.value()),
            goal == null ? "" : goal.text(),
            result());
    return "| " + String.join(" | ", cells) + " |";
  }

  private String result() {
    if (goal == null) return "";
    return goal.rule().isMet(figure, baseline == null ? Double.NaN : baseline.value())
        ? "met"
        : "**missed**";
  }
}
