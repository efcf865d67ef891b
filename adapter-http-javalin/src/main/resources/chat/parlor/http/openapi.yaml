openapi: 3.0.3
info:
  title: Parlor
  version: 0.1.0
  description: |
    Rooms, direct messages, unread counts and presence.

    To try it here: register, log in, and paste the `access_token` under **Authorize**.

    A response has every field of its schema, with `null` for what is absent. Later releases may add
    fields. Times are RFC 3339, and lengths count code points. A list is a bare array; while there
    is more, its `Link` header leads to the next page.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: /api/v1
security:
  - bearer: []
tags:
  - { name: accounts, description: "Signing up, in and out" }
  - { name: users, description: Profiles }
  - { name: rooms, description: Rooms and their members }
  - { name: messages, description: "Sending, reading, editing and deleting" }
  - { name: conversations, description: "Lists, unread counts, markers and catching up" }
  - { name: service, description: Probes and the WebSocket }

paths:
  /auth/register:
    post:
      operationId: register
      tags: [accounts]
      summary: Create an account
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Registration" }
      responses:
        "201":
          description: The new user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OwnUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/login:
    post:
      operationId: login
      tags: [accounts]
      summary: Begin a login
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Credentials" }
      responses:
        "200":
          description: The tokens of the new login
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Login" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/refresh:
    post:
      operationId: refresh
      tags: [accounts]
      summary: Get a new access token
      description: The refresh token stays the same, and lasts 30 days from this call.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RefreshToken" }
      responses:
        "200":
          description: A new access token
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Access" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/logout:
    post:
      operationId: logout
      tags: [accounts]
      summary: End a login
      description: Its refresh token, access tokens and sockets all stop working.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RefreshToken" }
      responses:
        "204":
          description: The login has ended, or there was none
        "400": { $ref: "#/components/responses/Invalid" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me:
    get:
      operationId: getMe
      tags: [users]
      summary: Get your own profile
      responses:
        "200":
          description: The caller
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OwnUser" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /users:
    get:
      operationId: searchUsers
      tags: [users]
      summary: Find users by username or display name
      parameters:
        - $ref: "#/components/parameters/Search"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Users, by username
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /users/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    get:
      operationId: getUser
      tags: [users]
      summary: Get a profile
      responses:
        "200":
          description: The user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms:
    post:
      operationId: createRoom
      tags: [rooms]
      summary: Create a room that you own
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewRoom" }
      responses:
        "201":
          description: The new room
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listRooms
      tags: [rooms]
      summary: List the rooms that you are in
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Rooms, oldest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Room" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/discover:
    get:
      operationId: discoverRooms
      tags: [rooms]
      summary: Find public rooms by name or description
      parameters:
        - $ref: "#/components/parameters/Search"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Rooms, oldest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Room" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/unread-counts:
    get:
      operationId: listRoomUnreadCounts
      tags: [conversations]
      summary: Count what is unread in each of your rooms
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A count for every room, zeros included
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/RoomUnreadCount" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/conversations:
    get:
      operationId: listRoomConversations
      tags: [conversations]
      summary: List your rooms with their latest messages
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Latest message first, then the rooms that have none
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/RoomConversation" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    get:
      operationId: getRoom
      tags: [rooms]
      summary: Get a public room, or one that you are in
      responses:
        "200":
          description: The room
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/join:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: joinRoom
      tags: [rooms]
      summary: Join a public room
      description: Its earlier messages can be read, and are never unread.
      responses:
        "204":
          description: You are a member
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/leave:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: leaveRoom
      tags: [rooms]
      summary: Leave a room
      description: The owner cannot leave.
      responses:
        "204":
          description: You are not a member
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/members:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    get:
      operationId: listMembers
      tags: [rooms]
      summary: List a room's members
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Members, in the order in which they first joined
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Member" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/members/{user_id}/remove:
    parameters:
      - $ref: "#/components/parameters/RoomId"
      - $ref: "#/components/parameters/UserId"
    post:
      operationId: removeMember
      tags: [rooms]
      summary: Remove a member whom you outrank
      description: Naming the owner or yourself is a 400.
      responses:
        "204":
          description: The member is out
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/messages:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: sendRoomMessage
      tags: [messages]
      summary: Send to a room
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewMessage" }
      responses:
        "200": { $ref: "#/components/responses/RepeatedMessage" }
        "201": { $ref: "#/components/responses/SentMessage" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listRoomMessages
      tags: [messages]
      summary: Read a room's history
      parameters:
        - $ref: "#/components/parameters/Before"
        - $ref: "#/components/parameters/BeforeSeq"
        - $ref: "#/components/parameters/AfterSeq"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/History" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /dms/unread-counts:
    get:
      operationId: listDirectUnreadCounts
      tags: [conversations]
      summary: Count unread direct messages by sender
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A count for each sender with something unread
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/DirectUnreadCount" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /dms/conversations:
    get:
      operationId: listDirectConversations
      tags: [conversations]
      summary: List your direct conversations that have messages
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Latest message first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/DirectConversation" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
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
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /dms/{user_id}/messages:
    parameters:
      - $ref: "#/components/parameters/UserId"
    post:
      operationId: sendDirectMessage
      tags: [messages]
      summary: Send a direct message
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewMessage" }
      responses:
        "200": { $ref: "#/components/responses/RepeatedMessage" }
        "201": { $ref: "#/components/responses/SentMessage" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listDirectMessages
      tags: [messages]
      summary: Read your history with a user
      parameters:
        - $ref: "#/components/parameters/Before"
        - $ref: "#/components/parameters/BeforeSeq"
        - $ref: "#/components/parameters/AfterSeq"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/History" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/unread:
    get:
      operationId: getUnread
      tags: [conversations]
      summary: Count all that you have not read
      responses:
        "200":
          description: The sum over your conversations
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unread" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations:
    get:
      operationId: listConversations
      tags: [conversations]
      summary: List your conversations of every kind
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Latest activity first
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
  /conversations/{conversation_id}/messages:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    post:
      operationId: sendMessage
      tags: [messages]
      summary: Send to a conversation of any kind
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewMessage" }
      responses:
        "200": { $ref: "#/components/responses/RepeatedMessage" }
        "201": { $ref: "#/components/responses/SentMessage" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listMessages
      tags: [messages]
      summary: Read a conversation's history
      parameters:
        - $ref: "#/components/parameters/Before"
        - $ref: "#/components/parameters/BeforeSeq"
        - $ref: "#/components/parameters/AfterSeq"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/History" }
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
  /messages/{message_id}:
    parameters:
      - $ref: "#/components/parameters/MessageId"
    get:
      operationId: getMessage
      tags: [messages]
      summary: Get a message
      responses:
        "200":
          description: The message
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Message" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: editMessage
      tags: [messages]
      summary: Replace the text of your own message
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MessageEdit" }
      responses:
        "200":
          description: The message as it is now
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Message" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: deleteMessage
      tags: [messages]
      summary: Erase a message's text
      description: >-
        For its sender, and for the room's owner and admins. The message keeps its place.
      responses:
        "204":
          description: The text is gone
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /health:
    get:
      operationId: getHealth
      tags: [service]
      summary: Check that the process answers
      description: Also at `/health`, outside the base path.
      security: []
      responses:
        "200": { $ref: "#/components/responses/Ok" }
  /ready:
    get:
      operationId: getReadiness
      tags: [service]
      summary: Check that the database answers and writes are accepted
      description: Also at `/ready`, outside the base path.
      security: []
      responses:
        "200": { $ref: "#/components/responses/Ok" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /ws:
    get:
      operationId: openWebSocket
      tags: [service]
      summary: Open a WebSocket for live events
      description: >-
        It carries the events of all your conversations, and takes sends, edits, deletions,
        markers and typing. The frames are described in `docs/websocket.md`. Also at `/ws`,
        outside the base path.
      security:
        - bearer: []
        - queryToken: []
      responses:
        "101":
          description: The socket is open. Its first frame is `ready`
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "429": { $ref: "#/components/responses/TooMany" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The `access_token` of a login.
    queryToken:
      type: apiKey
      in: query
      name: token
      description: The same token, for a browser's WebSocket, which cannot set headers.

  parameters:
    RoomId:
      name: room_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    ConversationId:
      name: conversation_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    UserId:
      name: user_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    MessageId:
      name: message_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    Limit:
      name: limit
      in: query
      description: The most items in a page.
      schema: { type: integer, minimum: 1, maximum: 100, default: 50 }
    OptionalLimit:
      name: limit
      in: query
      description: The most items in a page. Without it the list is whole.
      schema: { type: integer, minimum: 1, maximum: 100 }
    Cursor:
      name: cursor
      in: query
      description: Where to go on from. Take it from the `Link` header of the page before.
      schema: { type: string }
    Search:
      name: q
      in: query
      description: Text to look for, ignoring case and accents. Without it everything matches.
      schema: { type: string }
    Before:
      name: before
      in: query
      description: Keeps messages created before this time.
      schema: { type: string, format: date-time }
    BeforeSeq:
      name: before_seq
      in: query
      description: Keeps messages with a lower `seq`.
      schema: { type: integer, format: int64, minimum: 0 }
    AfterSeq:
      name: after_seq
      in: query
      description: Keeps messages with a higher `seq`, and turns the order to oldest first.
      schema: { type: integer, format: int64, minimum: 0 }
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

  headers:
    Link:
      description: The next page, relative to this server. Absent on the last page.
      schema: { type: string }
      example: </api/v1/rooms?limit=20&cursor=MTI4>; rel="next"
    RetryAfter:
      description: Seconds to wait before trying again.
      required: true
      schema: { type: integer }
    Challenge:
      required: true
      schema: { type: string }
      example: Bearer

  responses:
    Ok:
      description: All is well
      content:
        text/plain:
          schema: { type: string, example: ok }
    SentMessage:
      description: The new message, which is on disk
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Message" }
    RepeatedMessage:
      description: The earlier message with this `client_id`, as it is now. Nothing new was sent
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Message" }
    History:
      description: Messages, newest first unless `after_seq` is given. Deleted ones keep their places
      headers:
        Link: { $ref: "#/components/headers/Link" }
      content:
        application/json:
          schema: { type: array, items: { $ref: "#/components/schemas/Message" } }
    Invalid:
      description: The request is wrong
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: content must not be blank.
            code: invalid_input
            fields: { content: must not be blank }
    Unauthenticated:
      description: The token or the credentials are missing or not good
      headers:
        WWW-Authenticate: { $ref: "#/components/headers/Challenge" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: The access token has expired. Refresh it.
            code: token_expired
    Forbidden:
      description: You may not do this
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: Join the room first.
            code: not_member
    NotFound:
      description: It does not exist, or it is private
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: There is no such user. Check the id.
            code: user_not_found
    Conflict:
      description: The present state rules it out
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: That username is taken. Choose another.
            code: username_taken
    TooLarge:
      description: The body is over 1 MiB
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: Send a body of at most 1 MiB.
            code: body_too_large
    TooMany:
      description: You have reached a limit of your own
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Unavailable:
      description: Parlor is overloaded, is stopping, or cannot reach its database
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            error: Too much is waiting. Try again shortly.
            code: overloaded

  schemas:
    Registration:
      type: object
      required: [username, email, password]
      properties:
        username:
          description: >-
            2 to 32 ASCII letters, digits, `_`, `.` or `-`. Trimmed, and unique ignoring case.
          type: string
          example: ada
        email:
          description: Trimmed, and unique ignoring case.
          type: string
          example: ada@example.com
        password:
          description: At least 8 characters, unless the server is set otherwise.
          type: string
          format: password
          maxLength: 256
          example: correct horse battery
        display_name:
          description: The username, if absent.
          type: string
          nullable: true
          maxLength: 64
          example: Ada
    Credentials:
      description: Give `email` or `username`. With both, `email` counts.
      type: object
      required: [password]
      properties:
        email: { type: string, nullable: true }
        username: { type: string, nullable: true }
        password: { type: string, format: password }
      example: { email: ada@example.com, password: correct horse battery }
    RefreshToken:
      type: object
      required: [refresh_token]
      properties:
        refresh_token: { type: string }
    NewRoom:
      type: object
      required: [name]
      properties:
        name: { type: string, minLength: 1, maxLength: 100, example: general }
        description: { type: string, nullable: true, maxLength: 1000, example: Anything goes }
        public:
          description: Whether anyone may find and join it.
          type: boolean
          default: true
    NewMessage:
      type: object
      required: [content]
      properties:
        content:
          description: Not all blank. Stored exactly as sent.
          type: string
          minLength: 1
          maxLength: 5000
          example: Hello
        client_id:
          description: >-
            Your own key for this message. Sending it again to the same conversation gives the
            first message back.
          type: string
          nullable: true
          minLength: 1
          maxLength: 128
          example: phone-17
    MessageEdit:
      type: object
      required: [content]
      properties:
        content: { type: string, minLength: 1, maxLength: 5000, example: Hello again }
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
    Login:
      type: object
      additionalProperties: false
      required: [access_token, refresh_token, expires_in, user]
      properties:
        access_token: { type: string }
        refresh_token: { type: string }
        expires_in:
          description: Seconds for which the access token lasts.
          type: integer
          format: int64
          example: 900
        user: { $ref: "#/components/schemas/OwnUser" }
    Access:
      type: object
      additionalProperties: false
      required: [access_token, expires_in]
      properties:
        access_token: { type: string }
        expires_in:
          description: Seconds for which the access token lasts.
          type: integer
          format: int64
          example: 900
    User:
      type: object
      additionalProperties: false
      required: [id, username, display_name, avatar_url, created_at, updated_at]
      properties:
        id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
    OwnUser:
      description: The caller's profile, which alone has an email.
      type: object
      additionalProperties: false
      required: [id, username, display_name, avatar_url, email, created_at, updated_at]
      properties:
        id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        email: { type: string, nullable: true, example: ada@example.com }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
    Room:
      description: A room. Its id is also its conversation's.
      type: object
      additionalProperties: false
      required:
        [id, name, description, created_by, created_at, updated_at, member_count, public,
         is_member]
      properties:
        id: { type: string, format: uuid }
        name: { type: string, example: general }
        description: { type: string, nullable: true }
        created_by: { type: string, format: uuid }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
        member_count: { type: integer }
        public: { type: boolean }
        is_member: { type: boolean }
    Role:
      type: string
      enum: [owner, admin, member]
    Member:
      type: object
      additionalProperties: false
      required:
        [conversation_id, user_id, username, display_name, avatar_url, role, joined_at, left_at,
         online, last_seen, read_seq, delivered_seq, rev]
      properties:
        conversation_id: { type: string, format: uuid }
        user_id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        role: { $ref: "#/components/schemas/Role" }
        joined_at: { type: string, format: date-time }
        left_at: { type: string, format: date-time, nullable: true }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been.
          type: string
          format: date-time
          nullable: true
        read_seq: { type: integer, format: int64 }
        delivered_seq: { type: integer, format: int64 }
        rev:
          description: >-
            The conversation's `rev` when this last changed. Of two copies, keep the higher.
          type: integer
          format: int64
    Message:
      type: object
      additionalProperties: false
      required:
        [id, conversation_id, room_id, seq, rev, sender_id, receiver_id, client_id, content,
         created_at, edited_at, deleted_at, delivered_at, read_at]
      properties:
        id: { type: string, format: uuid }
        conversation_id: { type: string, format: uuid }
        room_id:
          description: Null in a direct conversation.
          type: string
          format: uuid
          nullable: true
        seq:
          description: Its place in the conversation, from 1 and with no gaps.
          type: integer
          format: int64
        rev:
          description: >-
            The conversation's `rev` when this last changed. Of two copies, keep the higher.
          type: integer
          format: int64
        sender_id: { type: string, format: uuid }
        receiver_id:
          description: Null in a room, as are `delivered_at` and `read_at`.
          type: string
          format: uuid
          nullable: true
        client_id: { type: string, nullable: true }
        content:
          description: Empty once deleted.
          type: string
        created_at: { type: string, format: date-time }
        edited_at: { type: string, format: date-time, nullable: true }
        deleted_at: { type: string, format: date-time, nullable: true }
        delivered_at: { type: string, format: date-time, nullable: true }
        read_at: { type: string, format: date-time, nullable: true }
      example:
        id: 019b7a50-6c00-7a31-9d4e-5f0c2b8e71aa
        conversation_id: 019b7a4f-81a0-7c02-8b17-3e9d6a40c5f2
        room_id: 019b7a4f-81a0-7c02-8b17-3e9d6a40c5f2
        seq: 1
        rev: 3
        sender_id: 019b7a4e-9740-7e55-a6c8-71b2d09f3e14
        receiver_id: null
        client_id: phone-17
        content: Hello
        created_at: "2026-01-01T16:07:12.384021Z"
        edited_at: null
        deleted_at: null
        delivered_at: null
        read_at: null
    # A copy of Message, because OpenAPI 3.0 cannot make a reference nullable.
    LastMessage:
      description: A conversation's newest message, or null if it has none.
      type: object
      nullable: true
      additionalProperties: false
      required:
        [id, conversation_id, room_id, seq, rev, sender_id, receiver_id, client_id, content,
         created_at, edited_at, deleted_at, delivered_at, read_at]
      properties:
        id: { type: string, format: uuid }
        conversation_id: { type: string, format: uuid }
        room_id: { type: string, format: uuid, nullable: true }
        seq: { type: integer, format: int64 }
        rev: { type: integer, format: int64 }
        sender_id: { type: string, format: uuid }
        receiver_id: { type: string, format: uuid, nullable: true }
        client_id: { type: string, nullable: true }
        content: { type: string }
        created_at: { type: string, format: date-time }
        edited_at: { type: string, format: date-time, nullable: true }
        deleted_at: { type: string, format: date-time, nullable: true }
        delivered_at: { type: string, format: date-time, nullable: true }
        read_at: { type: string, format: date-time, nullable: true }
    Conversation:
      description: A conversation, as the caller sees it.
      type: object
      additionalProperties: false
      required:
        [id, kind, name, description, created_at, member_count, rev, last_seq, role, read_seq,
         delivered_seq, unread_count, last_message, user]
      properties:
        id: { type: string, format: uuid }
        kind: { type: string, enum: [room, direct] }
        name: { type: string, nullable: true }
        description: { type: string, nullable: true }
        created_at: { type: string, format: date-time }
        member_count: { type: integer }
        rev:
          description: How many changes it has had.
          type: integer
          format: int64
        last_seq: { type: integer, format: int64 }
        role: { $ref: "#/components/schemas/Role" }
        read_seq: { type: integer, format: int64 }
        delivered_seq: { type: integer, format: int64 }
        unread_count:
          description: >-
            Others' messages since you joined and past `read_seq`, less the deleted ones.
          type: integer
          format: int64
        last_message: { $ref: "#/components/schemas/LastMessage" }
        user: { $ref: "#/components/schemas/OtherUser" }
    OtherUser:
      description: The other side of a direct conversation, with their markers. Null in a room.
      type: object
      nullable: true
      additionalProperties: false
      required: [id, username, display_name, avatar_url, online, last_seen, read_seq, delivered_seq]
      properties:
        id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been.
          type: string
          format: date-time
          nullable: true
        read_seq: { type: integer, format: int64 }
        delivered_seq: { type: integer, format: int64 }
    RoomConversation:
      type: object
      additionalProperties: false
      required: [room_id, name, description, member_count, online_count, unread_count, last_message]
      properties:
        room_id: { type: string, format: uuid }
        name: { type: string, example: general }
        description: { type: string, nullable: true }
        member_count: { type: integer }
        online_count: { type: integer }
        unread_count: { type: integer, format: int64 }
        last_message: { $ref: "#/components/schemas/LastMessage" }
    DirectConversation:
      type: object
      additionalProperties: false
      required:
        [conversation_id, user_id, username, display_name, avatar_url, online, last_seen,
         unread_count, last_message]
      properties:
        conversation_id: { type: string, format: uuid }
        user_id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been.
          type: string
          format: date-time
          nullable: true
        unread_count: { type: integer, format: int64 }
        last_message: { $ref: "#/components/schemas/Message" }
    RoomUnreadCount:
      type: object
      additionalProperties: false
      required: [room_id, count]
      properties:
        room_id: { type: string, format: uuid }
        count: { type: integer, format: int64 }
    DirectUnreadCount:
      type: object
      additionalProperties: false
      required: [user_id, count]
      properties:
        user_id: { type: string, format: uuid }
        count: { type: integer, format: int64 }
    Unread:
      type: object
      additionalProperties: false
      required: [total]
      properties:
        total: { type: integer, format: int64 }
    Sync:
      type: object
      additionalProperties: false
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
      additionalProperties: false
      required: [conversation, messages, members, rev, more]
      properties:
        conversation: { $ref: "#/components/schemas/Conversation" }
        messages: { type: array, items: { $ref: "#/components/schemas/Message" } }
        members: { type: array, items: { $ref: "#/components/schemas/Member" } }
        rev:
          description: The `since` to ask with next.
          type: integer
          format: int64
        more: { type: boolean }
    Error:
      description: Every error has this shape, a 405 or a 500 too.
      type: object
      additionalProperties: false
      required: [error, code]
      properties:
        error:
          description: A sentence for people.
          type: string
        code:
          description: The cause, for programs. A released code never changes.
          type: string
        fields:
          description: With `invalid_input`, what is wrong with each field.
          type: object
          additionalProperties: { type: string }
