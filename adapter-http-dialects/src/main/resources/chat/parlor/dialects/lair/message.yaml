tags:
  - name: Messages
    description: Messages in rooms, and direct ones.

paths:
  /api/v1/messages:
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
              required: [target, content]
              properties:
                target: { $ref: '#/components/schemas/Target' }
                content: { type: string, minLength: 1, maxLength: 5000 }
      responses:
        '201': { $ref: '#/components/responses/OneMessage' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    get:
      tags: [Messages]
      operationId: listMessages
      summary: Read history
      description: |
        A page holds the newest messages within the bounds. With `after` and no `before` it holds the
        oldest, so that polling misses none. No two messages of a target have the same time.
      parameters:
        - name: target_type
          in: query
          required: true
          description: What `target_id` names.
          schema: { $ref: '#/components/schemas/TargetType' }
        - name: target_id
          in: query
          required: true
          description: A room, or the other user.
          schema: { $ref: '#/components/schemas/Id' }
        - name: before
          in: query
          description: Only those sent before this.
          schema: { $ref: '#/components/schemas/Time' }
        - name: after
          in: query
          description: Only those sent after this.
          schema: { $ref: '#/components/schemas/Time' }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Offset'
      responses:
        '200':
          description: Newest first. The total counts all within the bounds.
          content:
            application/json:
              schema:
                type: object
                required: [messages, has_more, total_count]
                properties:
                  messages:
                    type: array
                    items: { $ref: '#/components/schemas/Message' }
                  has_more: { type: boolean }
                  total_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/read:
    post:
      tags: [Messages]
      operationId: markRead
      summary: Mark messages as read
      description: |
        Without `up_to`, all are marked. The marker never moves back.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [target]
              properties:
                target: { $ref: '#/components/schemas/Target' }
                up_to: { $ref: '#/components/schemas/Id' }
      responses:
        '200':
          description: What is still unread in this target.
          content:
            application/json:
              schema:
                type: object
                required: [unread_count]
                properties:
                  unread_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{message_id}:
    patch:
      tags: [Messages]
      operationId: editMessage
      summary: Edit your own message
      parameters:
        - $ref: '#/components/parameters/MessageId'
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
        '200': { $ref: '#/components/responses/OneMessage' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Messages]
      operationId: deleteMessage
      summary: Delete a message
      description: |
        Your own, or any in a room that you own or moderate. Twice changes nothing.
      parameters:
        - $ref: '#/components/parameters/MessageId'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  responses:
    OneMessage:
      description: The message.
      content:
        application/json:
          schema:
            type: object
            required: [message]
            properties:
              message: { $ref: '#/components/schemas/Message' }
  schemas:
    TargetType:
      type: string
      enum: [room, direct_message]
    Target:
      type: object
      description: A `room` has a `room_id`, and a `direct_message` a `recipient`.
      required: [type]
      properties:
        type: { $ref: '#/components/schemas/TargetType' }
        room_id: { $ref: '#/components/schemas/Id' }
        recipient: { $ref: '#/components/schemas/Id' }
    Message:
      type: object
      required: [id, author, target, content, edited, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        author: { $ref: '#/components/schemas/Id' }
        target: { $ref: '#/components/schemas/Target' }
        content: { type: string }
        edited: { type: boolean }
        created_at: { $ref: '#/components/schemas/Time' }
