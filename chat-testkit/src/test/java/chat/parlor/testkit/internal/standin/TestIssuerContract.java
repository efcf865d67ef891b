package chat.parlor.testkit.internal.standin;

import chat.parlor.application.identity.TokenVerifier;
import chat.parlor.testkit.contract.TokenVerifierContract;
import chat.parlor.testkit.contract.Workspace;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The contract of a verifier, with the kit's issuer to make the tokens. */
public abstract class TestIssuerContract extends TokenVerifierContract {
  protected final TestIssuer issuer = new TestIssuer();

  @Override
  protected TokenVerifier newVerifier(Workspace workspace) {
    return issuer;
  }

  @Override
  protected String issue(Map<String, ?> claims) {
    return issueBy(issuer, claims);
  }

  @Override
  protected String forge(Map<String, ?> claims) {
    return issueBy(new TestIssuer(), claims);
  }

  private static String issueBy(TestIssuer issuer, Map<String, ?> claims) {
    var token = issuer.new Token();
    claims.forEach(
        (name, value) -> {
          if (value instanceof Instant time) {
            token.with(name, time);
          } else if (value instanceof List<?> texts) {
            token.with(name, texts.toArray(String[]::new));
          } else {
            token.with(name, (String) value);
          }
        });
    return token.issue();
  }
}
