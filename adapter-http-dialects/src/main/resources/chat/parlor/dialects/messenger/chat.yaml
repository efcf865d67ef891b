tags:
  - name: Chats

paths:
  /api/v1/chats:
    get:
      tags: [Chats]
      operationId: listChats
      summary: List your chats
      parameters:
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
        - name: before_id
          in: query
          description: The last chat of the previous page.
          schema: { type: integer, format: int64, minimum: 0 }
        - name: query
          in: query
          description: "Part of a title, a handle or the name of the other side, or the name of a type."
          schema: { type: string, maxLength: 200 }
        - name: archived
          in: query
          schema: { type: boolean, default: false }
      responses:
        '200':
          description: "Pinned ones first, then by latest activity."
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Chat' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    post:
      tags: [Chats]
      operationId: createChat
      summary: Make a chat
      description: >-
        A private chat that exists is given back.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [type]
              properties:
                type: { $ref: '#/components/schemas/ChatType' }
                title: { type: string, maxLength: 100, nullable: true, description: Required for a group or a channel. }
                handle: { type: string, pattern: '^[A-Za-z0-9_.-]{2,32}$', nullable: true, description: Required for a public chat. }
                description: { type: string, maxLength: 1000, nullable: true }
                is_public: { type: boolean, description: False if left out. }
                member_ids: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/Id' }, description: Exactly one other user for a private chat. }
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/saved:
    get:
      tags: [Chats]
      operationId: getSavedChat
      summary: "Read your saved messages chat, which is made if need be"
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}:
    get:
      tags: [Chats]
      operationId: getChat
      summary: Read a chat with its members
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200':
          description: The chat.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DetailedChat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Chats]
      operationId: deleteChat
      summary: Delete a chat
      description: >-
        For you alone, it leaves your list until its next message. The saved chat is cleared.
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - name: for_all
          in: query
          description: For the owner of a group or a channel.
          schema: { type: boolean, default: false }
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/title:
    patch:
      tags: [Chats]
      operationId: setChatTitle
      summary: Rename a group or a channel
      parameters:
        - $ref: '#/components/parameters/ChatId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title]
              properties:
                title: { type: string, maxLength: 100 }
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/profile:
    patch:
      tags: [Chats]
      operationId: setChatProfile
      summary: Change a group or a channel
      parameters:
        - $ref: '#/components/parameters/ChatId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                title: { type: string, maxLength: 100, nullable: true }
                description: { type: string, maxLength: 1000, nullable: true, description: Null clears it. }
                avatar_url: { type: string, maxLength: 2048, nullable: true, description: Null clears it. }
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/pin:
    post:
      tags: [Chats]
      operationId: pinMessage
      summary: "Pin a message, or unpin all"
      parameters:
        - $ref: '#/components/parameters/ChatId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message_id]
              properties:
                message_id: { $ref: '#/components/schemas/Id', nullable: true, description: Null takes off every pin. }
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Chat:
      type: object
      required: [id, public_id, type, title, avatar_url, display_title, handle, description, is_public,
        is_saved, archived, pinned, unread_count, unread_mentions_count, pinned_message_id,
        members_count, online_count, subscribers_count, counterpart_user_id, counterpart_name,
        counterpart_username, counterpart_avatar_url, counterpart_is_online, counterpart_last_seen_at,
        last_message_text, last_message_type, last_message_created_at, my_role, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        public_id: { type: string, format: uuid }
        type: { $ref: '#/components/schemas/ChatType' }
        title: { type: string, nullable: true }
        avatar_url: { type: string, nullable: true }
        display_title: { type: string }
        handle: { type: string, nullable: true }
        description: { type: string, nullable: true }
        is_public: { type: boolean }
        is_saved: { type: boolean }
        archived: { type: boolean }
        pinned: { type: boolean }
        unread_count: { type: integer, format: int64 }
        unread_mentions_count: { type: integer, format: int64 }
        pinned_message_id: { $ref: '#/components/schemas/Id', nullable: true, description: The latest pin. }
        members_count: { type: integer }
        online_count: { type: integer, nullable: true, description: Null unless you are a member. }
        subscribers_count: { type: integer, nullable: true, description: Only for a channel. }
        counterpart_user_id: { $ref: '#/components/schemas/Id', nullable: true }
        counterpart_name: { type: string, nullable: true }
        counterpart_username: { type: string, nullable: true }
        counterpart_avatar_url: { type: string, nullable: true }
        counterpart_is_online: { type: boolean, nullable: true, description: False if it is hidden from you. }
        counterpart_last_seen_at: { $ref: '#/components/schemas/Time', nullable: true }
        last_message_text: { type: string, nullable: true }
        last_message_type: { $ref: '#/components/schemas/MessageType', nullable: true }
        last_message_created_at: { $ref: '#/components/schemas/Time', nullable: true }
        my_role: { $ref: '#/components/schemas/Role', nullable: true, description: Null unless you are a member. }
        created_at: { $ref: '#/components/schemas/Time' }
    DetailedChat:
      allOf:
        - $ref: '#/components/schemas/Chat'
        - type: object
          required: [members]
          properties:
            members: { type: array, items: { $ref: '#/components/schemas/Member' }, description: "To a plain member of a channel, only themselves." }
