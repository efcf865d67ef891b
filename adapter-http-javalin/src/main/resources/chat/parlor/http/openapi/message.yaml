tags:
  - { name: messages, description: "Sending, reading, editing and deleting" }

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

components:
  parameters:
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
