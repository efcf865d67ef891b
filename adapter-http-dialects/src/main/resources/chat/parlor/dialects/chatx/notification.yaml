tags:
  - name: Notifications

paths:
  /chat/notifications/unread:
    get:
      tags: [Notifications]
      operationId: getTotalUnread
      summary: Count your unread messages in all chats
      responses:
        '200':
          description: The count.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TotalUnread' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/chats/{chat_id}/unread:
    get:
      tags: [Notifications]
      operationId: getUnread
      summary: Count your unread messages in one chat
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200':
          description: The count.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Unread' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/chats/read:
    post:
      tags: [Notifications]
      operationId: markRead
      summary: Mark a message as read, and all before it
      description: The marker never moves back.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [chat_id, message_id]
              properties:
                chat_id: { $ref: '#/components/schemas/Id' }
                message_id: { $ref: '#/components/schemas/Id' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/users/online-status:
    post:
      tags: [Notifications]
      operationId: getOnlineStatuses
      summary: Tell who is online
      description: A user is online while they have a native WebSocket open.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids: { type: array, minItems: 1, maxItems: 100, items: { type: integer, format: int64 } }
      responses:
        '200':
          description: One status for each id, in the order asked.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Statuses' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    TotalUnread:
      type: object
      required: [total_unread_count]
      properties:
        total_unread_count: { type: integer }
    Unread:
      type: object
      required: [chat_id, unread_count]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
        unread_count: { type: integer }
    Status:
      type: object
      required: [user_id, is_online, last_seen]
      properties:
        user_id: { type: integer, format: int64 }
        is_online: { type: boolean }
        last_seen: { type: string, format: date-time, nullable: true }
    Statuses:
      type: object
      required: [statuses]
      properties:
        statuses: { type: array, items: { $ref: '#/components/schemas/Status' } }
