tags:
  - name: Own view

paths:
  /api/v1/chats/{chat_id}/archive:
    post:
      tags: [Own view]
      operationId: archiveChat
      summary: Archive a chat
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/unarchive:
    post:
      tags: [Own view]
      operationId: unarchiveChat
      summary: Take a chat out of the archive
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/pin-chat:
    post:
      tags: [Own view]
      operationId: pinChat
      summary: Pin a chat to the top of your list
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/unpin-chat:
    post:
      tags: [Own view]
      operationId: unpinChat
      summary: Unpin a chat
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/notifications:
    get:
      tags: [Own view]
      operationId: getMuting
      summary: Read whether you muted a chat
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200':
          description: The setting.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Muting' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    put:
      tags: [Own view]
      operationId: setMuting
      summary: Mute or unmute a chat
      description: >-
        Mentions and replies notify all the same.
      parameters:
        - $ref: '#/components/parameters/ChatId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [muted]
              properties:
                muted: { type: boolean }
      responses:
        '200':
          description: The setting.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Muting' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/clear:
    post:
      tags: [Own view]
      operationId: clearChat
      summary: Clear the history for yourself
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Muting:
      type: object
      required: [chat_id, user_id, muted]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
        user_id: { $ref: '#/components/schemas/Id' }
        muted: { type: boolean }
