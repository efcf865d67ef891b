-- Users, accounts, conversations and messages.
--
-- H2 commits each statement by itself, so every one must be safe to run again. A statement that
-- follows the line "-- only h2" or "-- only postgresql" runs on that database alone.

-- Numbers must rise across nodes, so PostgreSQL may not cache them for each connection.
-- only postgresql
CREATE SEQUENCE IF NOT EXISTS parlor_numbers MAXVALUE 9007199254740991 CACHE 1;

-- only h2
CREATE SEQUENCE IF NOT EXISTS parlor_numbers MAXVALUE 9007199254740991 CACHE 4096;

CREATE TABLE IF NOT EXISTS parlor_settings (
  name    VARCHAR PRIMARY KEY,
  content VARCHAR NOT NULL
);

-- A deleted user keeps a row with nothing of theirs in it, for what still refers to them.
CREATE TABLE IF NOT EXISTS parlor_users (
  number         BIGINT PRIMARY KEY,
  id             UUID NOT NULL UNIQUE,
  username       VARCHAR NOT NULL,
  username_key   VARCHAR NOT NULL UNIQUE,
  display_name   VARCHAR NOT NULL,
  search_key     VARCHAR NOT NULL,
  avatar_url     VARCHAR,
  bio            VARCHAR,
  external_id    VARCHAR UNIQUE,
  role           VARCHAR NOT NULL,
  ban_reason     VARCHAR,
  banned_at      TIMESTAMP(6) WITH TIME ZONE,
  banned_until   TIMESTAMP(6) WITH TIME ZONE,
  messages_from  VARCHAR DEFAULT 'EVERYONE' NOT NULL,
  last_seen_by   VARCHAR DEFAULT 'EVERYONE' NOT NULL,
  avatar_seen_by VARCHAR DEFAULT 'EVERYONE' NOT NULL,
  invites_from   VARCHAR DEFAULT 'EVERYONE' NOT NULL,
  is_deleted     BOOLEAN DEFAULT FALSE NOT NULL,
  created_at     TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  updated_at     TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  last_seen      TIMESTAMP(6) WITH TIME ZONE
);

CREATE INDEX IF NOT EXISTS parlor_users_role ON parlor_users (role);

CREATE INDEX IF NOT EXISTS parlor_users_banned ON parlor_users (banned_at);

-- One row for each of a user's contacts and blocks.
CREATE TABLE IF NOT EXISTS parlor_listings (
  owner_id UUID NOT NULL,
  other_id UUID NOT NULL,
  list     VARCHAR NOT NULL,
  PRIMARY KEY (owner_id, other_id, list)
);

CREATE INDEX IF NOT EXISTS parlor_listings_other ON parlor_listings (other_id, owner_id, list);

-- Usernames sort by code point, as on H2, whatever the database's locale.
-- only postgresql
ALTER TABLE parlor_users ALTER COLUMN username_key TYPE VARCHAR COLLATE "C";

CREATE TABLE IF NOT EXISTS parlor_accounts (
  user_id           UUID PRIMARY KEY REFERENCES parlor_users (id),
  email             VARCHAR NOT NULL UNIQUE,
  email_verified    BOOLEAN NOT NULL,
  pending_email     VARCHAR,
  has_second_factor BOOLEAN NOT NULL,
  password_hash     VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS parlor_logins (
  id                 UUID PRIMARY KEY,
  user_id            UUID NOT NULL REFERENCES parlor_accounts (user_id) ON DELETE CASCADE,
  refresh_token_hash VARCHAR NOT NULL UNIQUE,
  address            VARCHAR,
  user_agent         VARCHAR,
  created_at         TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  last_used_at       TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  expires_at         TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  is_renewal_barred  BOOLEAN DEFAULT FALSE NOT NULL
);

-- H2 indexes a foreign key by itself.
-- only postgresql
CREATE INDEX IF NOT EXISTS parlor_logins_user ON parlor_logins (user_id);

CREATE INDEX IF NOT EXISTS parlor_logins_expiry ON parlor_logins (expires_at);

CREATE TABLE IF NOT EXISTS parlor_login_networks (
  user_id UUID NOT NULL REFERENCES parlor_accounts (user_id) ON DELETE CASCADE,
  network VARCHAR NOT NULL,
  used_at TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  PRIMARY KEY (user_id, network)
);

CREATE TABLE IF NOT EXISTS parlor_mail_tokens (
  user_id    UUID NOT NULL REFERENCES parlor_accounts (user_id) ON DELETE CASCADE,
  purpose    VARCHAR NOT NULL,
  token_hash VARCHAR NOT NULL UNIQUE,
  email      VARCHAR NOT NULL,
  expires_at TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  PRIMARY KEY (user_id, purpose)
);

CREATE INDEX IF NOT EXISTS parlor_mail_tokens_expiry ON parlor_mail_tokens (expires_at);

CREATE TABLE IF NOT EXISTS parlor_second_factors (
  user_id   UUID PRIMARY KEY REFERENCES parlor_accounts (user_id) ON DELETE CASCADE,
  secret    VARCHAR NOT NULL,
  last_step BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS parlor_recovery_codes (
  user_id   UUID NOT NULL REFERENCES parlor_second_factors (user_id) ON DELETE CASCADE,
  code_hash VARCHAR NOT NULL,
  PRIMARY KEY (user_id, code_hash)
);

-- Every send updates a row here, so no index covers the columns that a send changes.
CREATE TABLE IF NOT EXISTS parlor_conversations (
  number          BIGINT PRIMARY KEY,
  id              UUID NOT NULL UNIQUE,
  kind            VARCHAR NOT NULL,
  name            VARCHAR,
  description     VARCHAR,
  handle          VARCHAR,
  handle_key      VARCHAR UNIQUE,
  avatar_url      VARCHAR,
  is_public       BOOLEAN NOT NULL,
  max_members     INTEGER,
  join_role       VARCHAR NOT NULL,
  search_key      VARCHAR NOT NULL,
  created_by      UUID NOT NULL REFERENCES parlor_users (id),
  opened_with     UUID REFERENCES parlor_users (id),
  pair_key        VARCHAR UNIQUE,
  created_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  updated_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  rev             BIGINT NOT NULL,
  last_seq        BIGINT NOT NULL,
  last_message_at TIMESTAMP(6) WITH TIME ZONE,
  member_count    INTEGER NOT NULL,
  is_deleted      BOOLEAN NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_conversations_public ON parlor_conversations (is_public, number);

CREATE TABLE IF NOT EXISTS parlor_memberships (
  number          BIGINT PRIMARY KEY,
  conversation_id UUID NOT NULL REFERENCES parlor_conversations (id),
  user_id         UUID NOT NULL REFERENCES parlor_users (id),
  role            VARCHAR NOT NULL,
  joined_at       TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  joined_seq      BIGINT NOT NULL,
  left_at         TIMESTAMP(6) WITH TIME ZONE,
  read_seq        BIGINT NOT NULL,
  delivered_seq   BIGINT NOT NULL,
  rev             BIGINT NOT NULL,
  UNIQUE (user_id, conversation_id)
);

CREATE INDEX IF NOT EXISTS parlor_memberships_listed ON parlor_memberships (conversation_id, number);

CREATE INDEX IF NOT EXISTS parlor_memberships_changed ON parlor_memberships (conversation_id, rev);

-- One row for each advance of a marker in a direct conversation.
CREATE TABLE IF NOT EXISTS parlor_receipts (
  conversation_id UUID NOT NULL,
  user_id         UUID NOT NULL,
  marker          VARCHAR NOT NULL,
  seq             BIGINT NOT NULL,
  reached_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  PRIMARY KEY (conversation_id, user_id, marker, seq)
);

-- Every send pays for each index and foreign key here, and on H2 for each byte of an index's key:
-- so the keys are numbers, and client_hash stands for conversation, sender and client id together.
-- created_at and created_rev have no index. Both rise with seq, so a binary search finds them.
CREATE TABLE IF NOT EXISTS parlor_messages (
  number              BIGINT PRIMARY KEY,
  id                  UUID NOT NULL UNIQUE,
  conversation_number BIGINT NOT NULL,
  seq                 BIGINT NOT NULL,
  membership_number   BIGINT NOT NULL,
  sent_count          BIGINT NOT NULL,
  created_rev         BIGINT NOT NULL,
  rev                 BIGINT NOT NULL,
  conversation_id     UUID NOT NULL,
  sender_id           UUID NOT NULL,
  receiver_id         UUID,
  created_at          TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  edited_at           TIMESTAMP(6) WITH TIME ZONE,
  deleted_at          TIMESTAMP(6) WITH TIME ZONE,
  client_hash         INTEGER,
  client_id           VARCHAR,
  content             VARCHAR NOT NULL,
  in_room             BOOLEAN NOT NULL,
  -- Null for text.
  content_type        VARCHAR,
  reply_to_id         UUID,
  origin_message_id   UUID,
  origin_sender_id    UUID,
  -- User ids, with spaces between them.
  attachments         VARCHAR,
  mentions            VARCHAR,
  -- count:emoji pairs, with spaces between them. Reading a message then costs the same however
  -- many have reacted.
  reactions           VARCHAR,
  pinned_at           TIMESTAMP(6) WITH TIME ZONE,
  pinned_by           UUID,
  UNIQUE (conversation_number, seq)
);

CREATE INDEX IF NOT EXISTS parlor_messages_sent ON parlor_messages (membership_number, seq DESC);

CREATE INDEX IF NOT EXISTS parlor_messages_retried ON parlor_messages (client_hash);

-- One row for each message that has changed since it was sent. Catching up, unread counts and
-- lists of pins find those few here, which spares every send three more indexes.
CREATE TABLE IF NOT EXISTS parlor_revisions (
  message_number      BIGINT PRIMARY KEY,
  conversation_number BIGINT NOT NULL,
  seq                 BIGINT NOT NULL,
  rev                 BIGINT NOT NULL,
  membership_number   BIGINT NOT NULL,
  is_deleted          BOOLEAN NOT NULL,
  is_pinned           BOOLEAN NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_revisions_changed ON parlor_revisions (conversation_number, rev);

CREATE INDEX IF NOT EXISTS parlor_revisions_deleted
  ON parlor_revisions (conversation_number, is_deleted, seq);

CREATE INDEX IF NOT EXISTS parlor_revisions_pinned
  ON parlor_revisions (conversation_number, is_pinned);

-- One row for each reply. root_seq is the message that began its thread.
CREATE TABLE IF NOT EXISTS parlor_replies (
  conversation_id UUID NOT NULL,
  seq             BIGINT NOT NULL,
  parent_seq      BIGINT NOT NULL,
  root_seq        BIGINT NOT NULL,
  PRIMARY KEY (conversation_id, seq)
);

CREATE INDEX IF NOT EXISTS parlor_replies_thread ON parlor_replies (conversation_id, root_seq, seq);

-- One row for each member whom a message mentions or answers.
CREATE TABLE IF NOT EXISTS parlor_callouts (
  conversation_id UUID NOT NULL,
  seq             BIGINT NOT NULL,
  user_id         UUID NOT NULL,
  reason          VARCHAR NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_callouts_message ON parlor_callouts (conversation_id, seq);

CREATE UNIQUE INDEX IF NOT EXISTS parlor_callouts_member
  ON parlor_callouts (user_id, conversation_id, seq DESC);

CREATE TABLE IF NOT EXISTS parlor_reactions (
  conversation_id UUID NOT NULL,
  seq             BIGINT NOT NULL,
  user_id         UUID NOT NULL,
  emoji           VARCHAR NOT NULL,
  PRIMARY KEY (conversation_id, seq, user_id, emoji)
);

CREATE INDEX IF NOT EXISTS parlor_reactions_user ON parlor_reactions (user_id, conversation_id);

-- One row for each member who has arranged a conversation for themselves.
CREATE TABLE IF NOT EXISTS parlor_views (
  user_id         UUID NOT NULL,
  conversation_id UUID NOT NULL,
  is_muted        BOOLEAN NOT NULL,
  is_archived     BOOLEAN NOT NULL,
  is_pinned       BOOLEAN NOT NULL,
  cleared_seq     BIGINT NOT NULL,
  removed_at_seq  BIGINT,
  hidden_count    BIGINT NOT NULL,
  rev             BIGINT NOT NULL,
  PRIMARY KEY (user_id, conversation_id)
);

CREATE INDEX IF NOT EXISTS parlor_views_cleared ON parlor_views (conversation_id, cleared_seq);

CREATE TABLE IF NOT EXISTS parlor_hidden (
  user_id         UUID NOT NULL,
  conversation_id UUID NOT NULL,
  seq             BIGINT NOT NULL,
  message_id      UUID NOT NULL,
  rev             BIGINT NOT NULL,
  PRIMARY KEY (user_id, conversation_id, seq)
);

CREATE INDEX IF NOT EXISTS parlor_hidden_changed ON parlor_hidden (user_id, conversation_id, rev);

CREATE INDEX IF NOT EXISTS parlor_hidden_message ON parlor_hidden (conversation_id, seq);

-- Each membership as it last was when it concerned a room's staff: all that the plain members of a
-- channel may know of it.
CREATE TABLE IF NOT EXISTS parlor_staff (
  number          BIGINT PRIMARY KEY,
  conversation_id UUID NOT NULL,
  user_id         UUID NOT NULL,
  role            VARCHAR NOT NULL,
  joined_at       TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  joined_seq      BIGINT NOT NULL,
  left_at         TIMESTAMP(6) WITH TIME ZONE,
  read_seq        BIGINT NOT NULL,
  delivered_seq   BIGINT NOT NULL,
  rev             BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_staff_changed ON parlor_staff (conversation_id, rev);

CREATE TABLE IF NOT EXISTS parlor_bans (
  number          BIGINT PRIMARY KEY,
  conversation_id UUID NOT NULL,
  user_id         UUID NOT NULL,
  banned_by       UUID NOT NULL,
  created_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  UNIQUE (user_id, conversation_id)
);

CREATE INDEX IF NOT EXISTS parlor_bans_listed ON parlor_bans (conversation_id, number);

CREATE TABLE IF NOT EXISTS parlor_invitations (
  number          BIGINT PRIMARY KEY,
  id              UUID NOT NULL UNIQUE,
  conversation_id UUID NOT NULL,
  inviter_id      UUID NOT NULL,
  invitee_id      UUID NOT NULL,
  message         VARCHAR,
  status          VARCHAR NOT NULL,
  created_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  expires_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_invitations_received
  ON parlor_invitations (invitee_id, conversation_id);

CREATE INDEX IF NOT EXISTS parlor_invitations_listed
  ON parlor_invitations (conversation_id, number DESC);

CREATE INDEX IF NOT EXISTS parlor_invitations_expiry ON parlor_invitations (expires_at);

CREATE TABLE IF NOT EXISTS parlor_invite_links (
  number          BIGINT PRIMARY KEY,
  id              UUID NOT NULL UNIQUE,
  conversation_id UUID NOT NULL,
  token           VARCHAR NOT NULL UNIQUE,
  created_by      UUID NOT NULL,
  created_at      TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  expires_at      TIMESTAMP(6) WITH TIME ZONE,
  max_uses        INTEGER,
  uses            INTEGER NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_invite_links_listed
  ON parlor_invite_links (conversation_id, number DESC);

CREATE INDEX IF NOT EXISTS parlor_invite_links_expiry ON parlor_invite_links (expires_at);

-- The deleted rooms whose rows are still being erased.
CREATE TABLE IF NOT EXISTS parlor_purges (
  conversation_id UUID PRIMARY KEY
);

-- The deleted users whose messages are still being erased: those in conversations after the id
-- passed, and in the first of them, those below below_seq.
CREATE TABLE IF NOT EXISTS parlor_erasures (
  user_id   UUID PRIMARY KEY,
  passed    UUID NOT NULL,
  below_seq BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS parlor_audit (
  number     BIGINT PRIMARY KEY,
  created_at TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  actor_id   UUID,
  action     VARCHAR NOT NULL,
  user_id    UUID,
  room_id    UUID,
  detail     VARCHAR
);
