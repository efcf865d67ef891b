package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.OneTimeCodes;
import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.account.internal.Code;
import chat.parlor.domain.account.internal.GuessLimit;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one-time codes and recovery codes. */
final class Codes {
  private final Core core;
  private final @Nullable OneTimeCodes oneTimeCodes;
  private final Guesses guesses;
  private final SecureRandom random = new SecureRandom();

  /** A code that was right when it was checked. */
  interface Accepted {
    /** Uses it up. False, with nothing written, if another call has done so since. */
    boolean spend(Batch batch);
  }

  Codes(Core core, AccountOptions options, Guesses guesses) {
    this.core = core;
    this.guesses = guesses;
    oneTimeCodes = options.oneTimeCodes().orElse(null);
  }

  OneTimeCodes oneTimeCodes() {
    if (oneTimeCodes == null) throw Refusals.unsupported("one-time codes");
    return oneTimeCodes;
  }

  /** Empty if the code is wrong. A new password lifts no lock here: a reset must buy no guesses. */
  Optional<Accepted> check(UserId user, String given, Device device) {
    var code = new Code(given);
    var place = core.read(stores -> Place.of(stores, user, device));
    return code.isRecoveryCode()
        ? guesses.judge(
            GuessLimit.RECOVERY_CODE, user.toString(), place, () -> recoveryCode(user, code))
        : guesses.judge(
            GuessLimit.ONE_TIME_CODE, user.toString(), place, () -> oneTimeCode(user, code));
  }

  List<String> newRecoveryCodes() {
    return Stream.generate(() -> Code.newRecoveryCode(random::nextInt))
        .limit(Code.RECOVERY_CODES)
        .toList();
  }

  static String hash(UserId user, Code recoveryCode) {
    return Secrets.hash(user + " " + recoveryCode.value());
  }

  private Optional<Accepted> recoveryCode(UserId user, Code code) {
    String hash = hash(user, code);
    return core.read(stores -> stores.secondFactors().recoveryCodeHashes(user)).contains(hash)
        ? Optional.of(batch -> batch.secondFactors().useRecoveryCode(user, hash))
        : Optional.empty();
  }

  private Optional<Accepted> oneTimeCode(UserId user, Code code) {
    long lastStep = core.read(stores -> stores.secondFactors().lastStep(user));
    return core.read(stores -> stores.secondFactors().secret(user))
        .flatMap(
            secret ->
                Code.openSteps(core.now(), lastStep)
                    .filter(step -> isEqual(oneTimeCodes().code(secret, step), code.value()))
                    .mapToObj(step -> atStep(user, secret, step))
                    .findFirst());
  }

  private static Accepted atStep(UserId user, String secret, long step) {
    return batch -> batch.secondFactors().useStep(user, secret, step);
  }

  private static boolean isEqual(String one, String other) {
    return MessageDigest.isEqual(
        one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
  }
}
