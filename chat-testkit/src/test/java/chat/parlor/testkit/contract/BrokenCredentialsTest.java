package chat.parlor.testkit.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.application.account.OneTimeCodes;
import chat.parlor.application.account.PasswordHasher;
import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.account.TokenFormat.Claims;
import chat.parlor.application.identity.TokenVerifier;
import chat.parlor.testkit.internal.standin.HmacCodes;
import chat.parlor.testkit.internal.standin.HmacTokenFormat;
import chat.parlor.testkit.internal.standin.Pbkdf2Hasher;
import chat.parlor.testkit.internal.standin.TestIssuer;
import chat.parlor.testkit.internal.standin.TestIssuerContract;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The contracts of hashers, token formats, codes and verifiers catch likely mistakes. */
class BrokenCredentialsTest {
  @Test
  void aHasherThatDropsSomeOfThePassword() {
    Caught.by(hasher(text -> text.toLowerCase(Locale.ROOT))::aHashMatchesOnlyItsPassword);
    Caught.by(hasher(text -> text.substring(0, 72))::theLastCharacterOfTheLongestPasswordCounts);
    Caught.by(
        hasher(text -> new String(text.getBytes(UTF_8), UTF_8))
            ::passwordsThatACharsetOrPaddingWouldConfuseStayApart);
  }

  @Test
  void aHasherThatDoesNotHash() {
    var contract = hasher(password -> password, String::equals);

    Caught.by(contract::aHashIsSalted);
    Caught.by(contract::aHashIsTextThatAnyDatabaseKeepsAndDoesNotShowThePassword);
    Caught.by(contract::textThatIsNoHashMatchesNothing);
  }

  @Test
  void aFormatThatSignsWithASecretOfItsOwn() {
    var contract = format(secret -> "built in", claims -> true);

    contract.claimsComeBackWhateverTheirTimes();
    Caught.by(contract::anotherSecretFailsThoughTheRightOneHasJustPassed);
  }

  @Test
  void aFormatThatReadsAClock() {
    var contract = format(secret -> secret, claims -> claims.expiresAt().isAfter(Instant.now()));

    Caught.by(contract::claimsComeBackWhateverTheirTimes);
  }

  @Test
  void codesThatIgnoreTheStepOrTheSecret() {
    var real = new HmacCodes();

    Caught.by(
        codes((secret, step) -> real.code(secret, 0))
            ::codesDifferFromStepToStepAndFromSecretToSecret);
    Caught.by(
        codes((secret, step) -> real.code("one", step))
            ::codesDifferFromStepToStepAndFromSecretToSecret);
  }

  @Test
  void codesThatNobodyCouldEnterOrScan() {
    var contract = codes((secret, step) -> "123 456");

    Caught.by(contract::aCodeEqualsWhatParlorMakesOfItWhenItIsTyped);
    Caught.by(contract::theUrlHoldsTheSecretWhateverTheAccountIsCalled);
  }

  @Test
  void aVerifierThatTrustsAnyText() {
    var contract =
        verifier(real -> (token, now) -> real.verify(real.token("ada", now).issue(), now));

    Caught.by(contract::aForgedTokenFailsThoughARealOneHasJustPassed);
    Caught.by(contract::noChangedCharacterChangesWhatATokenSays);
    Caught.by(contract::textThatIsNoTokenFails);
  }

  @Test
  void aVerifierThatJudgesTheExpiry() {
    var contract =
        verifier(
            real ->
                (token, now) ->
                    real.verify(token, now)
                        .filter(claims -> claims.time("exp").filter(now::isAfter).isEmpty()));

    contract.theClaimsOfTheIssuersTokenAreRead();
    Caught.by(contract::noClaimIsJudged);
  }

  private static PasswordHasherContract hasher(UnaryOperator<String> loss) {
    var real = new Pbkdf2Hasher();
    return hasher(
        password -> real.hash(loss.apply(password)),
        (password, hash) -> real.matches(loss.apply(password), hash));
  }

  private static PasswordHasherContract hasher(
      UnaryOperator<String> hashing, BiPredicate<String, String> matching) {
    return new PasswordHasherContract() {
      @Override
      protected PasswordHasher newHasher(Workspace workspace) {
        return new PasswordHasher() {
          @Override
          public String hash(String password) {
            return hashing.apply(password);
          }

          @Override
          public boolean matches(String password, String hash) {
            return matching.test(password, hash);
          }
        };
      }
    };
  }

  private static TokenFormatContract format(UnaryOperator<String> key, Predicate<Claims> check) {
    var real = new HmacTokenFormat();
    return new TokenFormatContract() {
      @Override
      protected TokenFormat newFormat(Workspace workspace) {
        return new TokenFormat() {
          @Override
          public String sign(Claims claims, String secret) {
            return real.sign(claims, key.apply(secret));
          }

          @Override
          public Optional<Claims> verify(String token, String secret) {
            return real.verify(token, key.apply(secret)).filter(check);
          }
        };
      }
    };
  }

  /** Their URL does not escape the account's name. */
  private static OneTimeCodesContract codes(BiFunction<String, Long, String> making) {
    return new OneTimeCodesContract() {
      @Override
      protected OneTimeCodes newCodes(Workspace workspace) {
        return new OneTimeCodes() {
          @Override
          public String newSecret() {
            return UUID.randomUUID().toString();
          }

          @Override
          public String code(String secret, long step) {
            return making.apply(secret, step);
          }

          @Override
          public String url(String secret, String accountName) {
            return "otpauth://totp/" + accountName + "?secret=" + secret;
          }
        };
      }
    };
  }

  private static TokenVerifierContract verifier(Function<TestIssuer, TokenVerifier> flaw) {
    return new TestIssuerContract() {
      @Override
      protected TokenVerifier newVerifier(Workspace workspace) {
        return flaw.apply(issuer);
      }
    };
  }
}
