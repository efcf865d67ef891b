package chat.parlor.testkit.internal.model;

/** A step made definite: the same call on the model and on Parlor. The model's is made first. */
record Move(Runnable naive, Runnable real) {
  /** One that the model has no part in, and that must not be refused. */
  static Move only(Runnable real) {
    return new Move(() -> {}, real);
  }
}
