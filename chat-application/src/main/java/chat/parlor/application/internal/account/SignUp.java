package chat.parlor.application.internal.account;

import chat.parlor.application.account.Registration;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.user.NewUsers;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.internal.Email;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.internal.DisplayName;
import chat.parlor.domain.user.internal.Username;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes users with accounts. */
record SignUp(Core core, Passwords passwords, Post post) {
  User create(
      Registration form,
      boolean verified,
      Consumer<Batch> check,
      BiFunction<Batch, User, User> alongside) {
    Fields.checkAll(
        () -> new Username(form.username()),
        () -> new Email(form.email()),
        () -> passwords.checkNew("password", form.password()),
        () -> form.displayName().ifPresent(DisplayName::new));
    var username = new Username(form.username());
    var email = new Email(form.email());
    var name = new DisplayName(form.displayName().orElse(username.value()));
    String hash = passwords.hash(form.password());
    Function<User, Account> accountOf =
        user ->
            Account.builder()
                .userId(user.id())
                .email(email.value())
                .emailVerified(verified)
                .build();
    var made =
        core.writer()
            .run(
                null,
                Command.of(
                    batch -> {
                      check.accept(batch);
                      if (batch.accounts().findByEmail(email.value()).isPresent()) {
                        throw Refusals.emailTaken();
                      }
                      if (NewUsers.isTaken(batch, username)) throw Refusals.usernameTaken();
                      var user = NewUsers.insert(batch, username, name, null);
                      batch.accounts().insert(accountOf.apply(user), hash);
                      return alongside.apply(batch, user);
                    }));
    post.verify(accountOf.apply(made));
    return made;
  }
}
