paths:
  /rooms/unread-counts:
    get:
      operationId: listRoomUnreadCounts
      tags: [conversations]
      summary: Count what is unread in each of your rooms and channels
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
      summary: List your rooms and channels with their latest messages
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
  /me/unread:
    get:
      operationId: getUnread
      tags: [conversations]
      summary: Count all that you have not read
      responses:
        "200":
          description: The sums over the conversations on your list, muted and archived ones too
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Unread" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    RoomConversation:
      type: object
      required: [room_id, name, description, member_count, online_count, unread_count, last_message]
      properties:
        room_id: { type: string, format: uuid }
        name: { type: string, example: general }
        description: { type: string, nullable: true }
        member_count: { type: integer }
        online_count: { type: integer }
        unread_count: { type: integer, format: int64 }
        last_message: { $ref: "#/components/schemas/Message", nullable: true }
    DirectConversation:
      description: Its `last_message` is null only if you have cleared or hidden every message.
      type: object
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
        last_message: { $ref: "#/components/schemas/Message", nullable: true }
    RoomUnreadCount:
      type: object
      required: [room_id, count]
      properties:
        room_id: { type: string, format: uuid }
        count: { type: integer, format: int64 }
    DirectUnreadCount:
      type: object
      required: [user_id, count]
      properties:
        user_id: { type: string, format: uuid }
        count: { type: integer, format: int64 }
    Unread:
      type: object
      required: [total, mentions]
      properties:
        total: { type: integer, format: int64 }
        mentions:
          description: How many of them mention you.
          type: integer
          format: int64
