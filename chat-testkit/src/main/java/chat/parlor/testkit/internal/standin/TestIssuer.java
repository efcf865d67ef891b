package chat.parlor.testkit.internal.standin;

import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.application.identity.TokenVerifier;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** An issuer of opaque tokens, which it verifies by having made them. */
public final class TestIssuer implements TokenVerifier {
  public static final String NAME = "https://id.example";
  public static final String AUDIENCE = "parlor";

  private final Map<String, Claims> issued = new ConcurrentHashMap<>();

  public IdentityOptions options() {
    return IdentityOptions.of(NAME, AUDIENCE, this);
  }

  /** A good token, to be changed or issued. */
  public Token token(String subject, Instant expiry) {
    return new Token()
        .with("iss", NAME)
        .with("aud", AUDIENCE)
        .with("sub", subject)
        .with("exp", expiry);
  }

  @Override
  public Optional<Claims> verify(String token, Instant now) {
    return Optional.ofNullable(issued.get(token));
  }

  public final class Token implements Claims {
    private final Map<String, List<String>> texts = new HashMap<>();
    private final Map<String, Instant> times = new HashMap<>();

    public Token with(String name, String... values) {
      texts.put(name, List.of(values));
      return this;
    }

    public Token with(String name, Instant value) {
      times.put(name, value);
      return this;
    }

    public Token without(String name) {
      texts.remove(name);
      times.remove(name);
      return this;
    }

    public String issue() {
      String token = UUID.randomUUID().toString();
      issued.put(token, this);
      return token;
    }

    @Override
    public Optional<String> text(String name) {
      return Optional.of(texts(name)).filter(all -> all.size() == 1).map(all -> all.get(0));
    }

    @Override
    public List<String> texts(String name) {
      return texts.getOrDefault(name, List.of());
    }

    @Override
    public Optional<Instant> time(String name) {
      return Optional.ofNullable(times.get(name));
    }
  }
}
