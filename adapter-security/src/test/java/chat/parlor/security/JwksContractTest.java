package chat.parlor.security;

import chat.parlor.application.identity.TokenVerifier;
import chat.parlor.security.Provider.Key;
import chat.parlor.testkit.contract.TokenVerifierContract;
import chat.parlor.testkit.contract.Workspace;
import java.util.Map;

class JwksContractTest extends TokenVerifierContract {
  private final Key published = Key.ec("key", 256);

  @Override
  protected TokenVerifier newVerifier(Workspace workspace) {
    var provider = workspace.closeLater(new Provider());
    provider.publish(published);
    return JwtVerifier.ofJwks(provider.url());
  }

  @Override
  protected String issue(Map<String, ?> claims) {
    return published.token(claims);
  }

  @Override
  protected String forge(Map<String, ?> claims) {
    return Key.ec(published.id(), 256).token(claims);
  }
}
