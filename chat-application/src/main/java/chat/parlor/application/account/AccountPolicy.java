package chat.parlor.application.account;

/** What a sign-up form needs to know. Anyone may be told it. */
public interface AccountPolicy {
  /** Whether anyone may {@linkplain Accounts#register register}. */
  boolean hasOpenRegistration();

  /** The least length of a new password, in code points. */
  int passwordMinLength();

  /** Whether signing in needs a verified email. */
  boolean requiresVerifiedEmail();
}
