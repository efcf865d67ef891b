tags:
  - { name: conversations, description: "Lists, unread counts, your own view and catching up" }

paths:
  /dms/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    put:
      operationId: openDirectConversation
      tags: [conversations]
      summary: Get or make the direct conversation with a user
      responses:
        "200":
          description: The conversation
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Conversation" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations:
    get:
      operationId: listConversations
      tags: [conversations]
      summary: List your conversations of every kind
      description: One that you have taken off your list is never among them.
      parameters:
        - $ref: "#/components/parameters/Kinds"
        - $ref: "#/components/parameters/Archived"
        - $ref: "#/components/parameters/ConversationSearch"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Pinned ones first, then by latest activity
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Conversation" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    get:
      operationId: getConversation
      tags: [conversations]
      summary: Get a conversation that you are in
      responses:
        "200":
          description: The conversation
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Conversation" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}/read:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    post:
      operationId: markRead
      tags: [conversations]
      summary: Mark messages as read and delivered
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Marker" }
      responses:
        "204":
          description: The marker is at `seq` or beyond
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}/delivered:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    post:
      operationId: markDelivered
      tags: [conversations]
      summary: Mark messages as delivered
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Marker" }
      responses:
        "204":
          description: The marker is at `seq` or beyond
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}/changes:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    get:
      operationId: getChanges
      tags: [conversations]
      summary: Catch up on one conversation
      description: >-
        Call it again with the answer's `rev` as `since` until `more` is false. A `since` that the
        conversation has not reached is 409 `cursor_ahead`.
      parameters:
        - $ref: "#/components/parameters/Since"
        - $ref: "#/components/parameters/ChangesLimit"
      responses:
        "200":
          description: What changed
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Changes" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /sync:
    get:
      operationId: sync
      tags: [conversations]
      summary: See where each of your conversations stands
      description: >-
        The first step in catching up. Ask for the changes of those whose `rev` has moved.
      responses:
        "200":
          description: Every conversation that you are in
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Sync" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    Kinds:
      name: kind
      in: query
      description: Keeps those of these kinds.
      explode: false
      schema: { type: array, items: { $ref: "#/components/schemas/ConversationKind" } }
    Archived:
      name: archived
      in: query
      description: Lists the archived ones instead of the others, or with `all` both.
      schema: { type: string, enum: ["false", "true", all], default: "false" }
    ConversationSearch:
      name: q
      in: query
      description: >-
        Text to look for in a room's name or handle, or in the other side's names. Case and accents
        are ignored.
      schema: { type: string }
    Since:
      name: since
      in: query
      description: The last `rev` that you have.
      schema: { type: integer, format: int64, minimum: 0, default: 0 }
    ChangesLimit:
      name: limit
      in: query
      description: The most messages and members in the answer, taken together.
      schema: { type: integer, minimum: 1, maximum: 1000, default: 500 }

  schemas:
    Marker:
      type: object
      required: [seq]
      properties:
        seq:
          description: Covers every message up to this one. At most the conversation's `last_seq`.
          type: integer
          format: int64
          minimum: 0
          example: 1
    ConversationKind:
      type: string
      enum: [room, channel, direct, saved]
    Conversation:
      description: A conversation, as the caller sees it. Only a room or a channel has settings.
      type: object
      required:
        [id, kind, name, description, handle, avatar_url, public, max_members, join_role,
         created_at, updated_at, member_count, rev, last_seq, muted, archived, pinned, cleared_seq,
         removed, role, joined_seq, read_seq, delivered_seq, unread_count, unread_mentions,
         last_message, user]
      properties:
        id: { type: string, format: uuid }
        kind: { $ref: "#/components/schemas/ConversationKind" }
        name: { type: string, nullable: true }
        description: { type: string, nullable: true }
        handle: { $ref: "#/components/schemas/Handle" }
        avatar_url: { type: string, nullable: true }
        public: { type: boolean }
        max_members: { type: integer, nullable: true }
        join_role: { type: string, nullable: true, enum: [user, admin, null] }
        created_at: { type: string, format: date-time }
        updated_at:
          description: When its settings last changed.
          type: string
          format: date-time
        member_count: { type: integer }
        rev:
          description: How many changes it has had.
          type: integer
          format: int64
        last_seq: { type: integer, format: int64 }
        muted: { type: boolean }
        archived: { type: boolean }
        pinned: { type: boolean }
        cleared_seq:
          description: You have cleared the messages up to this one.
          type: integer
          format: int64
        removed:
          description: Whether you have taken it off your list. Its next message brings it back.
          type: boolean
        role: { $ref: "#/components/schemas/Role" }
        joined_seq:
          description: The `last_seq` when you joined. No message up to it is ever unread.
          type: integer
          format: int64
        read_seq: { type: integer, format: int64 }
        delivered_seq: { type: integer, format: int64 }
        unread_count:
          description: >-
            Others' messages since you joined and past `read_seq`, less the deleted and hidden ones.
          type: integer
          format: int64
        unread_mentions:
          description: How many of the unread messages mention you.
          type: integer
          format: int64
        last_message: { $ref: "#/components/schemas/Message", nullable: true }
        user: { $ref: "#/components/schemas/OtherUser" }
    OtherUser:
      description: The other side of a direct conversation, with their markers. Otherwise null.
      type: object
      nullable: true
      required:
        [id, username, display_name, avatar_url, deleted, online, last_seen, read_seq, delivered_seq]
      properties:
        id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        deleted: { type: boolean }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been.
          type: string
          format: date-time
          nullable: true
        read_seq: { type: integer, format: int64 }
        delivered_seq: { type: integer, format: int64 }
    Sync:
      type: object
      required: [epoch, revs]
      properties:
        epoch:
          description: >-
            Names this history. If it is not the one that you saved, drop all that you hold.
          type: string
        revs:
          description: Each conversation's `rev`, by its id.
          type: object
          additionalProperties: { type: integer, format: int64 }
          example: { 019b7a4f-81a0-7c02-8b17-3e9d6a40c5f2: 57 }
    Changes:
      description: The present states of what changed, oldest change first.
      type: object
      required: [conversation, messages, members, hidden, rev, more]
      properties:
        conversation: { $ref: "#/components/schemas/Conversation" }
        messages: { type: array, items: { $ref: "#/components/schemas/Message" } }
        members: { type: array, items: { $ref: "#/components/schemas/Member" } }
        hidden:
          description: The messages that you hid. Drop them from your copy.
          type: array
          items: { type: string, format: uuid }
        rev:
          description: The `since` to ask with next.
          type: integer
          format: int64
        more: { type: boolean }
