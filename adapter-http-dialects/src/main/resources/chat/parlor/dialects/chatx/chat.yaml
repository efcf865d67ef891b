tags:
  - name: Chats

paths:
  /chat/chats/dms:
    get:
      tags: [Chats]
      operationId: listDirectChats
      summary: List your direct chats, latest activity first
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of chats.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DirectChats' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }
    post:
      tags: [Chats]
      operationId: openDirectChat
      summary: Open the direct chat with another user
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [other_user_id]
              properties:
                other_user_id: { $ref: '#/components/schemas/Id' }
      responses:
        '201':
          description: The chat, whether it is new or not.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CreatedChat' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/chats/groups:
    get:
      tags: [Chats]
      operationId: listGroups
      summary: List your groups, latest activity first
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of chats.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Groups' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }
    post:
      tags: [Chats]
      operationId: createGroup
      summary: Create a group
      description: It is a private room that you own. Repeated ids, and your own, are ignored.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, participant_ids]
              properties:
                name: { type: string, minLength: 1, maxLength: 100 }
                participant_ids: { type: array, minItems: 1, maxItems: 1000, items: { $ref: '#/components/schemas/Id' } }
      responses:
        '201':
          description: The group.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CreatedChat' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/chats/{chat_id}:
    get:
      tags: [Chats]
      operationId: getChat
      summary: Get a chat with its participants
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200':
          description: The chat.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Chat' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    CreatedChat:
      type: object
      required: [chat_id]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
    DirectChat:
      type: object
      required: [chat_id, other_user_id, other_username, other_user_image, last_message_text, last_message_sent_at, unread_count]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
        other_user_id: { $ref: '#/components/schemas/Id' }
        other_username: { type: string }
        other_user_image: { type: string, nullable: true }
        last_message_text: { type: string, nullable: true }
        last_message_sent_at: { type: string, format: date-time, nullable: true }
        unread_count: { type: integer }
    DirectChats:
      type: object
      required: [chats, total, page, limit]
      properties:
        chats: { type: array, items: { $ref: '#/components/schemas/DirectChat' } }
        total: { type: integer }
        page: { type: integer }
        limit: { type: integer }
    Group:
      type: object
      required: [chat_id, name, creator_id, participant_count, last_message_text, last_message_sent_at, unread_count]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
        name: { type: string }
        creator_id: { $ref: '#/components/schemas/Id' }
        participant_count: { type: integer }
        last_message_text: { type: string, nullable: true }
        last_message_sent_at: { type: string, format: date-time, nullable: true }
        unread_count: { type: integer }
    Groups:
      type: object
      required: [chats, total, page, limit]
      properties:
        chats: { type: array, items: { $ref: '#/components/schemas/Group' } }
        total: { type: integer }
        page: { type: integer }
        limit: { type: integer }
    Participant:
      type: object
      required: [user_id, username, image_path, joined_at]
      properties:
        user_id: { $ref: '#/components/schemas/Id' }
        username: { type: string }
        image_path: { type: string, nullable: true }
        joined_at: { $ref: '#/components/schemas/Time' }
    Chat:
      type: object
      required: [chat_id, type, name, creator_id, participants, created_at]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
        type: { type: string, enum: [direct, group] }
        name: { type: string, description: Empty for a direct chat. }
        creator_id: { type: integer, format: int64, description: Zero for a direct chat. }
        participants: { type: array, items: { $ref: '#/components/schemas/Participant' } }
        created_at: { $ref: '#/components/schemas/Time' }
