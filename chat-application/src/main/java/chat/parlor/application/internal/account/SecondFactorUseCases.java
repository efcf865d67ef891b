package chat.parlor.application.internal.account;

import chat.parlor.application.account.SecondFactor;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.Code;
import java.util.List;
import java.util.function.BiConsumer;

/** Setting a second factor up, and turning it on and off. */
record SecondFactorUseCases(Holder holder, Codes codes, Post post) implements SecondFactor {
  @Override
  public Setup setUp() {
    String secret = codes.oneTimeCodes().newSecret();
    var owner =
        holder.change(
            (batch, account) -> {
              require(account, false);
              batch.secondFactors().put(holder.user(), secret);
              return account;
            });
    return new Secret(secret, codes.oneTimeCodes().url(secret, owner.email()));
  }

  @Override
  public List<String> enable(String code) {
    require(holder.account(), false);
    if (holder.core().read(stores -> stores.secondFactors().secret(holder.user())).isEmpty()) {
      throw AccountRefusals.secondFactorNotSetUp();
    }
    var recoveryCodes = codes.newRecoveryCodes();
    change(
        false,
        code,
        Letter.SECOND_FACTOR_ENABLED,
        (batch, account) -> {
          store(batch, recoveryCodes);
          batch.accounts().update(account.toBuilder().hasSecondFactor(true).build());
        });
    return recoveryCodes;
  }

  @Override
  public void disable(String code) {
    require(holder.account(), true);
    change(
        true,
        code,
        Letter.SECOND_FACTOR_DISABLED,
        (batch, account) -> {
          batch.secondFactors().delete(holder.user());
          batch.accounts().update(account.toBuilder().hasSecondFactor(false).build());
        });
  }

  @Override
  public int recoveryCodesLeft() {
    return holder
        .core()
        .read(stores -> stores.secondFactors().recoveryCodeHashes(holder.user()))
        .size();
  }

  @Override
  public List<String> renewRecoveryCodes(String code) {
    require(holder.account(), true);
    var recoveryCodes = codes.newRecoveryCodes();
    change(
        true, code, Letter.RECOVERY_CODES_RENEWED, (batch, account) -> store(batch, recoveryCodes));
    return recoveryCodes;
  }

  /** Spends a code on a step, if the second factor is still on or off as the caller found it. */
  private void change(boolean on, String code, Letter notice, BiConsumer<Batch, Account> step) {
    var accepted =
        codes.check(holder.user(), code, holder.device()).orElseThrow(AccountRefusals::wrongCode);
    var owner =
        holder.change(
            (batch, account) -> {
              require(account, on);
              if (!accepted.spend(batch)) throw AccountRefusals.wrongCode();
              step.accept(batch, account);
              return account;
            });
    post.tell(owner, notice);
  }

  private void store(Batch batch, List<String> recoveryCodes) {
    var hashes = recoveryCodes.stream().map(code -> Codes.hash(holder.user(), new Code(code)));
    batch.secondFactors().putRecoveryCodes(holder.user(), hashes.toList());
  }

  private static void require(Account account, boolean on) {
    if (account.hasSecondFactor() == on) return;
    throw on ? AccountRefusals.secondFactorNotEnabled() : AccountRefusals.secondFactorEnabled();
  }

  private record Secret(String secret, String url) implements Setup {
    /** Leaves both out, in case this is logged. */
    @Override
    public String toString() {
      return "Setup[]";
    }
  }
}
