package chat.parlor.bootstrap;

import chat.parlor.Parlor;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.SiteRole;
import java.lang.System.Logger.Level;
import java.util.Optional;

/** The administrator that the settings name. */
final class FirstAdministrator {
  private final String email;
  private final String password;

  private FirstAdministrator(String email, String password) {
    this.email = email;
    this.password = password;
  }

  static Optional<FirstAdministrator> from(SettingValues given, boolean localAccounts) {
    given.refuseWithout(Setting.ADMIN_EMAIL, Setting.ADMIN_PASSWORD);
    given.refuseWithout(Setting.ADMIN_PASSWORD, Setting.ADMIN_EMAIL);
    var email = given.value(Setting.ADMIN_EMAIL);
    var password = given.value(Setting.ADMIN_PASSWORD);
    if (email.isEmpty() || password.isEmpty()) return Optional.empty();
    if (!localAccounts) {
      throw Setting.ADMIN_EMAIL.wrong(
          "needs local accounts. Use " + Setting.IDENTITY_ADMIN.variable());
    }
    return Optional.of(new FirstAdministrator(email.get(), password.get()));
  }

  /** Creates them if absent. An account that someone else made with that email gains nothing. */
  void ensureIn(Parlor parlor) {
    try {
      if (parlor.administration().ensureAdministrator(email, password).user().role()
          != SiteRole.ADMIN) {
        System.getLogger(FirstAdministrator.class.getName())
            .log(
                Level.WARNING,
                "{0} names an account that is not an administrator, and it stays as it is. To get a new administrator, name an unused email.",
                Setting.ADMIN_EMAIL.variable());
      }
    } catch (Refusal refusal) {
      var faults = refusal.fields();
      if (faults.containsKey("email")) throw Setting.ADMIN_EMAIL.wrong(faults.get("email"));
      if (faults.containsKey("password")) {
        throw Setting.ADMIN_PASSWORD.wrong(faults.get("password"));
      }
      throw StartException.because("Cannot create the administrator: " + refusal.getMessage());
    }
  }
}
