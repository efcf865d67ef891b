package chat.parlor.application.internal.erasure;

import chat.parlor.application.internal.core.Audit;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Endings;
import chat.parlor.application.internal.notice.Portrait;
import chat.parlor.application.internal.user.Portraits;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.storage.AccountStore;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.admin.AuditAction;
import chat.parlor.domain.admin.internal.Administrators;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Deletes a user: the profile and the account in one commit, then all that they left. */
public final class UserDeletion {
  /** Some ten thousand messages. A caller is not kept waiting for more. */
  private static final int STEPS_AWAITED = 500;

  private UserDeletion() {}

  /**
   * Returns once the user is gone, and all or much of what they left.
   *
   * @param actor who is recorded as having done it, or null for the host
   * @param check refuses, under the locks, whoever may not do this
   */
  public static void run(Core core, @Nullable UserId actor, UserId id, Consumer<Batch> check) {
    core.writer()
        .run(
            actor,
            Command.of(
                batch -> {
                  var administrators =
                      new Administrators(batch.admin().lockAdministrators(), batch.now());
                  check.accept(batch);
                  var before = Portraits.lock(batch, id);
                  administrators.requireOtherThan(before.user());
                  core.writer().suspects().add(id);
                  new Audit(batch, actor).ofUser(AuditAction.USER_DELETED, id, null);
                  core.releases().avatarOf(batch, id.value());
                  return eraseProfile(batch, before);
                }));
    try {
      int steps = 0;
      while (steps < STEPS_AWAITED && core.writer().run(null, new Erasure(core.purger()).of(id))) {
        steps++;
      }
    } catch (Refusal interrupted) {
      // The user is deleted for good, so this is no failure: the purger takes the rest up.
    }
    core.purger().wake();
  }

  /** For a user who has no password to ask for. */
  public static void ofSelf(Core core, UserId id) {
    run(
        core,
        id,
        id,
        batch -> {
          if (batch.account(id).isPresent()) {
            throw Refusal.invalid("password", "is required to delete an account");
          }
        });
  }

  private static Portrait eraseProfile(Batch batch, Portrait before) {
    var id = before.user().id();
    batch.privacy().save(id, Profiles.closed());
    batch.privacy().removeAll(id);
    batch.erasures().begin(id);
    Endings.expel(batch, id);
    if (batch.has(AccountStore.class)) batch.accounts().delete(id);
    return Portraits.save(batch, before, Profiles.erased(before.user(), batch.now()));
  }
}
