package chat.parlor.bootstrap.architecture.broken.routing;

import chat.parlor.bootstrap.architecture.broken.routing.internal.Plumbing;

class Base {
  public void inherited(Plumbing plumbing) {}
}
