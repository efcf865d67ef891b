package chat.parlor.bootstrap.architecture.broken.examples;

import chat.parlor.bootstrap.architecture.broken.routing.internal.Plumbing;

class Outsider {
  Plumbing plumbing;
}
