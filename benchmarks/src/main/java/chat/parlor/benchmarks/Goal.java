package chat.parlor.benchmarks;

/** A target, in words and as a test of the unrounded figures. */
record Goal(String text, Rule rule) {
  /** Whether a figure is good enough. */
  interface Rule {
    boolean isMet(double figure, double baseline);
  }

  static Goal ratioAtLeast(double ratio) {
    return new Goal(
        "ratio at least " + Unit.plain(ratio), (figure, baseline) -> figure / baseline >= ratio);
  }

  static Goal ratioAtMost(double ratio) {
    return new Goal(
        "ratio at most " + Unit.plain(ratio), (figure, baseline) -> figure / baseline <= ratio);
  }

  static Goal withinMillis(double millis) {
    return new Goal(
        "within " + Unit.plain(millis) + " ms", (figure, baseline) -> figure - baseline <= millis);
  }

  static Goal atMost(double limit, Unit unit) {
    return new Goal("at most " + unit.format(limit), (figure, baseline) -> figure <= limit);
  }

  static Goal under(double limit, Unit unit) {
    return new Goal("under " + unit.format(limit), (figure, baseline) -> figure < limit);
  }
}
