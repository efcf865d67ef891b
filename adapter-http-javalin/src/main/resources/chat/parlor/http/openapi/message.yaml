tags:
  - { name: messages, description: "Sending and reading, threads, reactions and pins" }

paths:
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
        "409": { $ref: "#/components/responses/Conflict" }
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
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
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
        "409": { $ref: "#/components/responses/Conflict" }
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
      summary: Erase a message's text, or hide it from yourself
      description: >-
        Erasing is for its sender, and for the room's owner and admins. The message keeps its place.
        Any member may hide it, for good.
      parameters:
        - $ref: "#/components/parameters/For"
      responses:
        "204":
          description: The text is gone, or you no longer see the message
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /messages/{message_id}/thread:
    parameters:
      - $ref: "#/components/parameters/MessageId"
    get:
      operationId: getThread
      tags: [messages]
      summary: Read a message and all the replies under it
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: The message, its replies, then theirs, and so on. Each level is oldest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Message" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /messages/{message_id}/forward:
    parameters:
      - $ref: "#/components/parameters/MessageId"
    post:
      operationId: forwardMessage
      tags: [messages]
      summary: Copy a message into other conversations
      description: It goes to all of them or to none. A copy is a message of its own.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewForward" }
      responses:
        "200":
          description: The earlier copies, as every conversation had this `client_id`
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Message" } }
        "201":
          description: A copy for each conversation, in the order given
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Message" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    For:
      name: for
      in: query
      description: With `me` the message is hidden from you alone. `all` means `everyone`.
      schema: { type: string, enum: [me, everyone, all], default: everyone }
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

  responses:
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

  schemas:
    NewMessage:
      type: object
      properties:
        content:
          description: >-
            Stored exactly as sent. Required and not all blank, unless there are attachments or
            `content_type` is other than `text`.
          type: string
          maxLength: 5000
        content_type: { $ref: "#/components/schemas/ContentType" }
        attachment_ids:
          description: Your own uploads, each attached for the first time.
          type: array
          nullable: true
          maxItems: 20
          items: { type: string, format: uuid }
        reply_to_id:
          description: A message of the same conversation.
          type: string
          format: uuid
          nullable: true
        client_id:
          description: >-
            Your own key for this message. Sending it again to the same conversation gives the
            first message back.
          type: string
          nullable: true
          minLength: 1
          maxLength: 128
      example: { content: Hello, client_id: phone-17 }
    NewForward:
      type: object
      required: [conversation_ids]
      properties:
        conversation_ids:
          type: array
          items: { type: string, format: uuid }
          minItems: 1
          maxItems: 50
        include_author:
          description: Whether the copies have `forwarded_from`. True if left out.
          type: boolean
        client_id:
          description: Makes a retry harmless in each conversation, as for a send.
          type: string
          nullable: true
          maxLength: 128
    ContentType:
      description: How to present a message. With any but `text`, its `content` is a caption.
      type: string
      enum: [text, image, video, audio, voice, file, circle_video]
    ForwardOrigin:
      description: What a forward is a copy of. You may have no access to that message.
      type: object
      required: [message_id, sender_id]
      properties:
        message_id: { type: string, format: uuid }
        sender_id: { type: string, format: uuid }
    MessageEdit:
      type: object
      required: [content]
      properties:
        content:
          description: Blank only as a caption.
          type: string
          maxLength: 5000
          example: Hello again
    Message:
      type: object
      required:
        [id, conversation_id, room_id, seq, rev, sender_id, receiver_id, client_id, content,
         content_type, attachments, reply_to_id, forwarded_from, mentions, reactions, my_reactions,
         pinned_at, pinned_by, created_at, edited_at, deleted_at, delivered_at, read_at]
      properties:
        id: { type: string, format: uuid }
        conversation_id: { type: string, format: uuid }
        room_id:
          description: Null unless it is in a room or a channel.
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
          description: Null outside a direct conversation, as are `delivered_at` and `read_at`.
          type: string
          format: uuid
          nullable: true
        client_id: { type: string, nullable: true }
        content:
          description: Empty once deleted.
          type: string
        content_type: { $ref: "#/components/schemas/ContentType" }
        attachments:
          type: array
          items: { $ref: "#/components/schemas/Attachment" }
        reply_to_id: { type: string, format: uuid, nullable: true }
        forwarded_from: { $ref: "#/components/schemas/ForwardOrigin", nullable: true }
        mentions:
          description: The users whom the text names as `@username`.
          type: array
          items: { type: string, format: uuid }
        reactions:
          description: In the order in which each emoji was first used.
          type: array
          items: { $ref: "#/components/schemas/Reaction" }
        my_reactions:
          description: The emoji that you have reacted with. A WebSocket event lacks this field.
          type: array
          items: { type: string }
        pinned_at: { type: string, format: date-time, nullable: true }
        pinned_by: { type: string, format: uuid, nullable: true }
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
        content_type: text
        attachments: []
        reply_to_id: null
        forwarded_from: null
        mentions: []
        reactions: []
        my_reactions: []
        pinned_at: null
        pinned_by: null
        created_at: "2026-01-01T16:07:12.384021Z"
        edited_at: null
        deleted_at: null
        delivered_at: null
        read_at: null
