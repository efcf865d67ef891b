package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.account.Mailer;
import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.MailToken.Purpose;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.account.internal.Mailing;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Mails links and notices from one thread, so that no caller waits for them or can time them.
 * Without a {@link Mailer} it does nothing.
 */
final class Post {
  private static final System.Logger LOG = System.getLogger(Post.class.getName());
  private static final int CAPACITY = 2_048;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Core core;
  private final @Nullable Mailer mailer;
  private final String site;
  private final AttemptCounter counter;
  private final Secrets secrets = new Secrets();
  private final Threads threads = new Threads("mail");
  private final AtomicBoolean dropping = new AtomicBoolean();
  private final ThreadPoolExecutor queue =
      new ThreadPoolExecutor(
          1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(CAPACITY), threads);

  Post(Core core, AccountOptions options, AttemptCounter counter) {
    this.core = core;
    this.counter = counter;
    mailer = options.mailer().orElse(null);
    site = options.publicUrl().map(url -> url.toASCIIString().replaceFirst("/+$", "")).orElse("");
  }

  /** Mails a link to whichever account has this email, as anyone may ask. */
  void requestLink(Email email, Purpose purpose) {
    if (mailer == null) throw Refusals.unsupported("mail");
    Consumer<Mailer> task =
        out ->
            core.read(stores -> stores.accounts().findByEmail(email.value()))
                .ifPresent(account -> sendLink(out, account, purpose));
    if (!offer(task, CAPACITY / 2)) {
      throw queue.isShutdown() ? Refusals.stopping() : Refusals.overloaded();
    }
  }

  /** Mails a link to the address that the account has yet to verify, if any. */
  void verify(Account account) {
    noteIfDropped(offer(out -> sendLink(out, account, Purpose.VERIFY_EMAIL), CAPACITY / 2));
  }

  /**
   * Tells of a change. Half of the queue is kept for these, so that requests cannot crowd them out.
   */
  void tell(Account account, Letter notice) {
    Consumer<Mailer> task =
        out -> {
          if (mayMail(account.email(), notice)) out.send(notice.to(account.email(), site));
        };
    noteIfDropped(offer(task, CAPACITY));
  }

  /** Sends what it can in a moment, drops the rest, and ends the thread. */
  void close() {
    queue.shutdown();
    threads.awaitEnd(PATIENCE);
    int unsent = queue.shutdownNow().size();
    if (unsent > 0) LOG.log(Level.WARNING, "Stopping with up to {0} mails unsent.", unsent);
    threads.awaitEnd(PATIENCE);
  }

  private void sendLink(Mailer out, Account account, Purpose purpose) {
    boolean reset = purpose == Purpose.RESET_PASSWORD;
    var letter = reset ? Letter.RESET_PASSWORD : Letter.VERIFY_EMAIL;
    String address = Mailing.recipient(account, purpose).orElse(null);
    if (address == null || !mayMail(address, letter)) return;
    String token = secrets.next();
    if (!store(account.userId(), purpose, address, Secrets.hash(token))) return;
    String page = reset ? "/#/reset-password" : "/#/verify-email";
    try {
      out.send(letter.to(address, site + page + "?token=" + token));
    } catch (RuntimeException failure) {
      // A server that turns a mail down may quote its link.
      warn(failure.toString().replace(token, "..."));
    }
  }

  /** False if the account has moved on since the link was asked for. */
  private boolean store(UserId user, Purpose purpose, String address, String tokenHash) {
    return core.writer()
        .run(
            null,
            Command.of(
                batch -> {
                  var recipient =
                      batch
                          .accounts()
                          .lock(user)
                          .flatMap(account -> Mailing.recipient(account, purpose));
                  if (!recipient.equals(Optional.of(address))) return false;
                  batch
                      .mailTokens()
                      .put(Mailing.issue(user, purpose, address, batch.now()), tokenHash);
                  return true;
                }));
  }

  private boolean mayMail(String address, Letter letter) {
    String key = Secrets.hash(letter + " " + address);
    return counter.add(key, Mailing.MAX_OF_A_KIND, Mailing.PEACE, core.now()).isEmpty();
  }

  private boolean offer(Consumer<Mailer> task, int maxWaiting) {
    var out = mailer;
    if (out == null) return true;
    if (queue.getQueue().size() >= maxWaiting) return false;
    try {
      queue.execute(() -> run(task, out));
      return true;
    } catch (RejectedExecutionException fullOrClosed) {
      return false;
    }
  }

  private void run(Consumer<Mailer> task, Mailer out) {
    if (queue.getQueue().isEmpty()) dropping.set(false);
    try {
      task.accept(out);
    } catch (RuntimeException failure) {
      warn(failure.toString());
    }
  }

  private void noteIfDropped(boolean queued) {
    if (!queued && !dropping.getAndSet(true)) {
      LOG.log(Level.WARNING, "Mail is dropped, because too much is waiting or Parlor is stopping.");
    }
  }

  private static void warn(String why) {
    LOG.log(Level.WARNING, "A mail was not sent: {0}", why.replaceAll("\\p{Cntrl}+", " "));
  }
}
