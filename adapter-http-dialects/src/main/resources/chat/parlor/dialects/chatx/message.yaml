tags:
  - name: Messages

paths:
  /chat/chats/{chat_id}/messages:
    get:
      tags: [Messages]
      operationId: listMessages
      summary: List a chat's messages, newest first
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - $ref: '#/components/parameters/Page'
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100, default: 50 } }
      responses:
        '200':
          description: A page of messages.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Messages' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/messages:
    post:
      tags: [Messages]
      operationId: sendMessage
      summary: Send a message
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [chat_id, content]
              properties:
                chat_id: { $ref: '#/components/schemas/Id' }
                content: { type: string, minLength: 1, maxLength: 5000 }
      responses:
        '201':
          description: It is stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SentMessage' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /chat/messages/{message_id}:
    parameters:
      - { name: message_id, in: path, required: true, schema: { type: integer, format: int64 } }
    put:
      tags: [Messages]
      operationId: editMessage
      summary: Replace the text of your own message
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [content]
              properties:
                content: { type: string, minLength: 1, maxLength: 5000 }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Messages]
      operationId: deleteMessage
      summary: Erase your own message
      description: It keeps its place, with no text. Twice changes nothing.
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    SentMessage:
      type: object
      required: [message_id, sent_at]
      properties:
        message_id: { $ref: '#/components/schemas/Id' }
        sent_at: { $ref: '#/components/schemas/Time' }
    Message:
      type: object
      required: [message_id, chat_id, sender_id, sender_username, sender_image_path, content, sent_at, edited_at, is_deleted]
      properties:
        message_id: { $ref: '#/components/schemas/Id' }
        chat_id: { $ref: '#/components/schemas/Id' }
        sender_id: { $ref: '#/components/schemas/Id' }
        sender_username: { type: string }
        sender_image_path: { type: string, nullable: true }
        content: { type: string }
        sent_at: { $ref: '#/components/schemas/Time' }
        edited_at: { type: string, format: date-time, nullable: true }
        is_deleted: { type: boolean }
    Messages:
      type: object
      required: [messages, total, page, limit]
      properties:
        messages: { type: array, items: { $ref: '#/components/schemas/Message' } }
        total: { type: integer }
        page: { type: integer }
        limit: { type: integer }
