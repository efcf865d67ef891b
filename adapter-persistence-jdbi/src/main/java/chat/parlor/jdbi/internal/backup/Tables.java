package chat.parlor.jdbi.internal.backup;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What becomes of each table in a backup. Every table is in one of the two lists, and stays there
 * after a migration has dropped it: older databases and archives still have it.
 */
public final class Tables {
  /** Each comes after those that its foreign keys name. */
  public static final List<String> ARCHIVED =
      List.of(
          "parlor_users",
          "parlor_listings",
          "parlor_accounts",
          "parlor_second_factors",
          "parlor_recovery_codes",
          "parlor_conversations",
          "parlor_memberships",
          "parlor_receipts",
          "parlor_messages",
          "parlor_revisions",
          "parlor_replies",
          "parlor_callouts",
          "parlor_reactions",
          "parlor_views",
          "parlor_hidden",
          "parlor_staff",
          "parlor_bans",
          "parlor_invitations",
          "parlor_invite_links",
          "parlor_purges",
          "parlor_erasures",
          "parlor_audit",
          "parlor_uploads",
          "parlor_attachments",
          "parlor_avatars");

  /** The others, each with its reason. */
  public static final Map<String, String> LEFT_OUT =
      Map.ofEntries(
          entry("parlor_migrations", "A restore runs the migrations itself."),
          entry("parlor_settings", "Secrets, the epoch and the search seals are made anew."),
          entry("parlor_logins", "A login that has since been ended must not come back."),
          entry("parlor_login_networks", "They tell where logins came from."),
          entry("parlor_mail_tokens", "A link that has since been used must not work again."),
          entry("parlor_nodes", "It tells of the nodes that are running now."),
          entry("parlor_notices", "Running nodes read these within seconds."),
          entry("parlor_search_progress", "The index is made again from the messages."),
          entry("parlor_search_blocks", "The index is made again from the messages."));

  private Tables() {}

  static List<String> all() {
    return Stream.concat(ARCHIVED.stream(), LEFT_OUT.keySet().stream()).toList();
  }
}
