-- Uploads, and the attachments and avatars that use them. The bytes are kept elsewhere.

CREATE TABLE IF NOT EXISTS parlor_uploads (
  id           UUID PRIMARY KEY,
  uploader_id  UUID NOT NULL REFERENCES parlor_users (id),
  file_name    VARCHAR NOT NULL,
  content_type VARCHAR NOT NULL,
  size         BIGINT NOT NULL,
  waveform     VARCHAR NOT NULL,
  avatar_key   VARCHAR UNIQUE,
  created_at   TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  stage        VARCHAR NOT NULL,
  sealed_as    VARCHAR,
  due_at       TIMESTAMP(6) WITH TIME ZONE
);

CREATE INDEX IF NOT EXISTS parlor_uploads_due ON parlor_uploads (due_at);

-- A message's own row holds its attachments, so reading it takes no second query. This finds them
-- by their ids, their conversations and their uploads.
CREATE TABLE IF NOT EXISTS parlor_attachments (
  number          BIGINT PRIMARY KEY,
  id              UUID NOT NULL UNIQUE,
  upload_id       UUID NOT NULL REFERENCES parlor_uploads (id),
  conversation_id UUID NOT NULL,
  message_id      UUID NOT NULL,
  seq             BIGINT NOT NULL
);

CREATE INDEX IF NOT EXISTS parlor_attachments_listed
  ON parlor_attachments (conversation_id, number DESC);

-- H2 indexes a foreign key by itself.
-- only postgresql
CREATE INDEX IF NOT EXISTS parlor_attachments_upload ON parlor_attachments (upload_id);

-- The wearer is a room or a user.
CREATE TABLE IF NOT EXISTS parlor_avatars (
  wearer_id UUID PRIMARY KEY,
  upload_id UUID NOT NULL REFERENCES parlor_uploads (id)
);

-- only postgresql
CREATE INDEX IF NOT EXISTS parlor_avatars_upload ON parlor_avatars (upload_id);
