package chat.parlor.application.internal.admin;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Registration;
import chat.parlor.application.admin.Administration;
import chat.parlor.application.admin.UserEntry;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.account.AccountUseCases;
import chat.parlor.application.internal.core.Audit;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Endings;
import chat.parlor.application.internal.core.Presences;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.erasure.UserDeletion;
import chat.parlor.application.internal.hub.Audience;
import chat.parlor.application.internal.room.RoomChanges;
import chat.parlor.application.internal.user.NewUsers;
import chat.parlor.application.internal.user.Portraits;
import chat.parlor.application.internal.user.UserPages;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.account.internal.LoginName;
import chat.parlor.domain.admin.AuditAction;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.admin.internal.Administrators;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.room.internal.RoomSettings;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.DisplayName;
import chat.parlor.domain.user.internal.Profiles;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Administration, by the host or by the core's acting user, whose role is checked with each call.
 */
public final class AdministrationUseCases implements Administration {
  private final Core core;
  private final @Nullable UserId actor;

  private final @Nullable AccountUseCases accounts;

  public AdministrationUseCases(Core core, @Nullable AccountUseCases accounts) {
    this.core = core;
    this.accounts = accounts;
    actor = core.actor();
  }

  @Override
  public UserEntry createUser(Registration registration, SiteRole role) {
    Objects.requireNonNull(role, "role");
    return create(registration, role, false);
  }

  @Override
  public UserEntry ensureAdministrator(String email, String password) {
    String address = new Email(email).value();
    Supplier<Optional<UserEntry>> holder =
        () ->
            read(
                stores ->
                    stores
                        .accounts()
                        .findByEmail(address)
                        .map(account -> entry(stores, stores.user(account.userId()))));
    try {
      return holder
          .get()
          .orElseGet(
              () ->
                  create(
                      Registration.of(freeAdminName(), address, password), SiteRole.ADMIN, true));
    } catch (Refusal refusal) {
      // Another node that is starting may have been quicker.
      return holder.get().orElseThrow(() -> refusal);
    }
  }

  @Override
  public Page<UserEntry> users(String query, PageRequest page) {
    return read(
        stores -> {
          var holder =
              new SearchQuery(query).value().contains("@") && page.cursor().isEmpty()
                  ? stores.accounts().findByEmail(new LoginName(query).value())
                  : Optional.<Account>empty();
          Slice<User> users =
              holder
                  .map(
                      account ->
                          Slice.of(List.of(stores.user(account.userId())), page, User::username))
                  .orElseGet(() -> UserPages.search(stores, query, page));
          return users.as(some -> some.stream().map(user -> entry(stores, user)).toList());
        });
  }

  @Override
  public UserEntry user(UserId id) {
    return read(stores -> entry(stores, stores.user(id)));
  }

  @Override
  public Map<UserId, Account> accounts(Collection<UserId> users) {
    return read(
        stores ->
            users.stream()
                .distinct()
                .flatMap(user -> stores.account(user).stream())
                .collect(Collectors.toUnmodifiableMap(Account::userId, account -> account)));
  }

  @Override
  public UserEntry setRole(UserId id, SiteRole role) {
    Objects.requireNonNull(role, "role");
    return changeUser(
        id,
        (batch, administrators, user) -> {
          var appointed = administrators.appoint(user, role);
          if (appointed.isPresent()) {
            new Audit(batch, actor).ofUser(AuditAction.ROLE_CHANGED, id, role.name());
          }
          return appointed.orElse(user);
        });
  }

  @Override
  public UserEntry ban(UserId id, String reason, @Nullable Duration length) {
    return changeUser(
        id,
        (batch, administrators, user) -> {
          var banned = administrators.ban(user, reason, length);
          if (id.equals(actor)) throw Refusals.selfChosen();
          core.writer().suspects().add(id);
          Endings.expel(batch, id);
          if (!banned.equals(user)) {
            new Audit(batch, actor)
                .ofUser(AuditAction.USER_BANNED, id, Administrators.reason(reason));
          }
          return banned;
        });
  }

  @Override
  public void unban(UserId id) {
    changeUser(
        id,
        (batch, administrators, user) -> {
          if (user.isBannedAt(batch.now())) {
            new Audit(batch, actor).ofUser(AuditAction.USER_UNBANNED, id, null);
          }
          return user.toBuilder().ban(null).build();
        });
  }

  @Override
  public void deleteUser(UserId id) {
    UserDeletion.run(core, actor, id, this::requireAdministrator);
  }

  @Override
  public void deleteRoom(ConversationId id, @Nullable String reason) {
    boolean rowsLeft =
        core.writer()
            .run(
                actor,
                Command.in(
                    id,
                    batch -> {
                      requireAdministrator(batch);
                      String why = reason == null ? null : Administrators.reason(reason);
                      var room = batch.conversation(id);
                      if (!room.kind().isRoom()) throw Refusals.conversationNotFound();
                      new Audit(batch, actor).ofRoom(AuditAction.ROOM_DELETED, id, why);
                      return RoomChanges.delete(
                          batch, RoomSettings.ended(room, batch.now()), core.purger());
                    }));
    if (rowsLeft) core.purger().wake();
  }

  @Override
  public Statistics statistics() {
    return read(
        stores ->
            stores.admin().count(core.now()).toBuilder()
                .uptime(core.hub().uptime())
                .usersOnline(Presences.online(stores, core.hub(), actor).size())
                .subscriptions(core.hub().ask(Audience::mailboxes).size())
                .build());
  }

  @Override
  public Page<AuditEntry> audit(PageRequest page) {
    return read(
        stores ->
            Slice.of(
                stores
                    .admin()
                    .audit(Slice.numberCursor(page).orElse(Long.MAX_VALUE), Slice.fetchSize(page)),
                page,
                AuditEntry::number));
  }

  private UserEntry create(Registration form, SiteRole role, boolean verified) {
    read(stores -> true);
    if (accounts == null) throw Refusals.unsupported("accounts");
    var made =
        accounts.create(
            form,
            verified,
            this::requireAdministrator,
            (batch, user) -> {
              var appointed = user.toBuilder().role(role).build();
              batch.users().update(appointed);
              new Audit(batch, actor).ofUser(AuditAction.USER_CREATED, user.id(), role.name());
              return appointed;
            });
    return user(made.id());
  }

  private String freeAdminName() {
    return core.writer()
        .run(
            null,
            Command.of(batch -> NewUsers.freeUsername(batch, new DisplayName("admin")).value()));
  }

  /** The administrators are locked first, so that two who demote each other cannot both succeed. */
  private UserEntry changeUser(UserId id, Rule rule) {
    return core.writer()
        .run(
            actor,
            Command.of(
                batch -> {
                  var administrators =
                      new Administrators(batch.admin().lockAdministrators(), batch.now());
                  requireAdministrator(batch);
                  var before = Portraits.lock(batch, id);
                  return entry(
                      batch,
                      Portraits.save(
                              batch, before, rule.apply(batch, administrators, before.user()))
                          .user());
                }));
  }

  private <T> T read(Function<Stores, T> work) {
    return core.read(
        stores -> {
          requireAdministrator(stores);
          return work.apply(stores);
        });
  }

  /** It looks at the ban too, as the writer knows only of those that were made on this node. */
  private void requireAdministrator(Stores stores) {
    if (actor != null) {
      Administrators.require(Profiles.requireActive(stores.user(actor), core.now()));
    }
  }

  /** An administrator is shown the ban and the account. The avatar's privacy holds for them too. */
  private UserEntry entry(Stores stores, User user) {
    var shown =
        actor == null
            ? user
            : Regards.toward(stores, actor, user.id()).show(user).toBuilder()
                .ban(user.ban().orElse(null))
                .build();
    return new Entry(shown, stores.account(user.id()));
  }

  @FunctionalInterface
  private interface Rule {
    /** The user as they are to be stored. */
    User apply(Batch batch, Administrators administrators, User user);
  }

  private record Entry(User user, Optional<Account> account) implements UserEntry {}
}
