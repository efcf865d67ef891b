package chat.parlor.bootstrap.architecture.broken.routing;

import chat.parlor.bootstrap.architecture.broken.routing.internal.Plumbing;
import java.util.List;
import java.util.function.Supplier;

public class Exposed extends Base implements Supplier<Plumbing> {
  protected Plumbing[] field;

  public Exposed(Plumbing plumbing) {}

  @Override
  public Plumbing get() {
    return result();
  }

  public Plumbing result() {
    return new Plumbing();
  }

  public void typeArgument(List<? extends Plumbing> all) {}

  public <T extends Plumbing> void bound(List<T> all) {}
}
