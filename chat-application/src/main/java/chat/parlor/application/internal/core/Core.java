package chat.parlor.application.internal.core;

import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.internal.write.Writer;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every use case works with: the read path, the write path, the hub and the clock. */
public record Core(
    Snapshots snapshots,
    Writer writer,
    Hub hub,
    Purger purger,
    Releases releases,
    Supplier<Instant> clock,
    @Nullable UserId actor) {
  /** The same, but with every read refused while this user is banned, or once they are deleted. */
  public Core actingAs(UserId user) {
    return new Core(snapshots, writer, hub, purger, releases, clock, user);
  }

  public <T> T read(Function<Stores, T> work) {
    return snapshots.read(
        stores -> {
          if (actor != null) {
            stores.users().find(actor).ifPresent(user -> Profiles.requireActive(user, now()));
          }
          return work.apply(stores);
        });
  }

  /** Runs a step of {@code user}'s under one conversation's lock, and waits until it is on disk. */
  public <T> T change(UserId user, ConversationId conversation, Function<Batch, T> step) {
    return writer.run(user, Command.in(conversation, step));
  }

  public Instant now() {
    return clock.get();
  }

  /** Names the data of this database. It changes only when that is restored from a backup. */
  public String epoch() {
    return setting("epoch", () -> UUID.randomUUID().toString());
  }

  /** A value that is made once for each database, by whichever node first needs it. */
  public String setting(String name, Supplier<String> initial) {
    return read(stores -> stores.settings().find(name))
        .orElseGet(
            () ->
                writer.run(
                    null,
                    Command.of(
                        batch ->
                            batch
                                .settings()
                                .find(name)
                                .orElseGet(
                                    () -> {
                                      String value = initial.get();
                                      batch.settings().insert(name, value);
                                      return value;
                                    }))));
  }
}
