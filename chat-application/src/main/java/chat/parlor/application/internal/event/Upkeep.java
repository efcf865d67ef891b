package chat.parlor.application.internal.event;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.hub.Audience;
import chat.parlor.application.internal.hub.Mailbox;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Work that time brings: storing when users were last seen, and ending what ran out. */
public final class Upkeep {
  /** How often {@link #run} should be called. */
  public static final Duration INTERVAL = Duration.ofMillis(500);

  private final Core core;
  private CompletableFuture<?> running = CompletableFuture.completedFuture(true);

  public Upkeep(Core core) {
    this.core = core;
  }

  /** Queues whatever is due, without waiting. What fails is due again the next time. */
  public void run() {
    endExpired();
    core.hub().departures().trim(core.now());
    if (running.isDone()) running = CompletableFuture.allOf(saveLastSeen(), endExpiredLogins());
  }

  public CompletableFuture<?> saveLastSeen() {
    var departures = core.hub().departures();
    var times = departures.unsaved();
    if (times.isEmpty()) return CompletableFuture.completedFuture(true);
    return core.writer()
        .upkeep(
            Command.of(
                batch -> {
                  batch.presence().saveLastSeen(times);
                  batch.onCommit(audience -> departures.saved(times));
                  return true;
                }));
  }

  /** Needs no storage, so a writer that stalls does not keep these open. */
  private void endExpired() {
    var now = core.now();
    var expired =
        core.hub().ask(Audience::mailboxes).stream()
            .filter(mailbox -> mailbox.isExpiredAt(now))
            .toList();
    if (!expired.isEmpty()) core.hub().update(audience -> audience.end(expired, EndReason.EXPIRED));
  }

  private CompletableFuture<?> endExpiredLogins() {
    var now = core.now();
    var suspects =
        core.hub().ask(Audience::mailboxes).stream()
            .filter(mailbox -> mailbox.login().filter(login -> !login.isLiveAt(now)).isPresent())
            .toList();
    if (suspects.isEmpty()) return CompletableFuture.completedFuture(true);
    return core.writer()
        .upkeep(
            Command.of(
                batch -> {
                  suspects.forEach(mailbox -> recheck(batch, mailbox));
                  return true;
                }));
  }

  /** The login may have been refreshed since the subscription opened. */
  private static void recheck(Batch batch, Mailbox mailbox) {
    var live =
        mailbox
            .login()
            .flatMap(known -> batch.logins().find(known.id()))
            .filter(login -> login.isLiveAt(batch.now()));
    batch.onCommit(
        audience ->
            live.ifPresentOrElse(
                mailbox::tieTo, () -> audience.end(mailbox, EndReason.LOGIN_ENDED)));
  }
}
