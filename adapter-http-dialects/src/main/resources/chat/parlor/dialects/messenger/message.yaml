tags:
  - name: Messages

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
              required: [chat_id]
              properties:
                chat_id: { $ref: '#/components/schemas/Id' }
                type: { $ref: '#/components/schemas/MessageType' }
                text: { type: string, maxLength: 5000, nullable: true, description: "Required for the type text, which is the default." }
                client_message_id: { type: string, maxLength: 128, nullable: true, description: Makes a retry harmless. }
                reply_to_message_id: { $ref: '#/components/schemas/Id', nullable: true }
      responses:
        '201':
          description: "The message. For a retry, the first one."
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Message' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/status:
    post:
      tags: [Messages]
      operationId: markMessage
      summary: Mark all up to a message as delivered or read
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [chat_id, message_id, status]
              properties:
                chat_id: { $ref: '#/components/schemas/Id' }
                message_id: { $ref: '#/components/schemas/Id' }
                status: { type: string, enum: [message_delivered, message_read] }
      responses:
        '200':
          description: "Your markers, which never move back."
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Markers' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{id}:
    get:
      tags: [Messages]
      operationId: listMessages
      summary: Read the history of a chat
      parameters:
        - $ref: '#/components/parameters/Id'
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
        - name: before_id
          in: query
          description: Keeps the messages with lower ids.
          schema: { type: integer, format: int64, minimum: 0 }
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Message' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    put:
      tags: [Messages]
      operationId: editMessage
      summary: Edit your message
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: { type: string, maxLength: 5000 }
      responses:
        '200':
          description: The message.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Message' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Messages]
      operationId: deleteMessage
      summary: Delete a message
      parameters:
        - $ref: '#/components/parameters/Id'
        - name: for_all
          in: query
          description: "For its sender, and for the owner and admins of its chat."
          schema: { type: boolean, default: false }
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{message_id}/thread:
    get:
      tags: [Messages]
      operationId: readThread
      summary: Read a message and all that answers it
      parameters:
        - $ref: '#/components/parameters/MessageId'
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 500, default: 100 }
      responses:
        '200':
          description: "The message, then its replies level by level."
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Message' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{message_id}/forward:
    post:
      tags: [Messages]
      operationId: forwardMessage
      summary: Forward a message
      parameters:
        - $ref: '#/components/parameters/MessageId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [target_chat_id]
              properties:
                target_chat_id: { $ref: '#/components/schemas/Id' }
                include_author: { type: boolean, description: True if left out. }
      responses:
        '201':
          description: The copy.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Message' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{message_id}/forward-bulk:
    post:
      tags: [Messages]
      operationId: forwardMessageInBulk
      summary: "Forward a message to several chats, or to none"
      parameters:
        - $ref: '#/components/parameters/MessageId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [target_chat_ids]
              properties:
                target_chat_ids: { type: array, minItems: 1, maxItems: 50, items: { $ref: '#/components/schemas/Id' } }
                include_author: { type: boolean, description: True if left out. }
      responses:
        '201':
          description: "A copy for each chat, in the order given."
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Message' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{message_id}/reactions:
    get:
      tags: [Messages]
      operationId: listReactions
      summary: List the reactions
      parameters:
        - $ref: '#/components/parameters/MessageId'
      responses:
        '200':
          description: In the order of first use.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Reaction' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/{message_id}/reactions/toggle:
    post:
      tags: [Messages]
      operationId: toggleReaction
      summary: "Put a reaction on, or take it off"
      parameters:
        - $ref: '#/components/parameters/MessageId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [emoji]
              properties:
                emoji: { type: string, maxLength: 32 }
      responses:
        '200':
          description: The reactions as they now are.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Reaction' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Message:
      type: object
      required: [id, chat_id, sender_id, reply_to_message_id, forwarded_from_message_id, type, text,
        delivery_status, attachment_waveform, created_at, updated_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        chat_id: { $ref: '#/components/schemas/Id' }
        sender_id: { $ref: '#/components/schemas/Id' }
        reply_to_message_id: { $ref: '#/components/schemas/Id', nullable: true }
        forwarded_from_message_id: { $ref: '#/components/schemas/Id', nullable: true }
        type: { $ref: '#/components/schemas/MessageType' }
        text: { type: string, nullable: true }
        delivery_status: { type: string, enum: [sent, delivered, read], description: By the furthest marker of anyone but the sender. }
        attachment_waveform: { $ref: '#/components/schemas/Waveform', nullable: true }
        created_at: { $ref: '#/components/schemas/Time' }
        updated_at: { $ref: '#/components/schemas/Time' }
    Markers:
      type: object
      required: [last_delivered_message_id, last_read_message_id]
      properties:
        last_delivered_message_id: { $ref: '#/components/schemas/Id', nullable: true }
        last_read_message_id: { $ref: '#/components/schemas/Id', nullable: true }
    Reaction:
      type: object
      required: [emoji, count, reacted]
      properties:
        emoji: { type: string }
        count: { type: integer }
        reacted: { type: boolean }
