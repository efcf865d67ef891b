tags:
  - name: Search

paths:
  /api/v1/users/search:
    get:
      tags: [Search]
      operationId: searchUsers
      summary: Find users by name or username
      parameters:
        - name: query
          in: query
          description: "Under 2 characters, less a leading @, it finds nobody."
          schema: { type: string, maxLength: 200 }
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 20 }
      responses:
        '200':
          description: In order of username.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/BriefUser' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/discover:
    get:
      tags: [Search]
      operationId: discoverChats
      summary: Find public groups and channels
      parameters:
        - name: query
          in: query
          description: "Without it, all are found."
          schema: { type: string, maxLength: 200 }
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 30 }
      responses:
        '200':
          description: Oldest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/DiscoveredChat' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/messages/search:
    get:
      tags: [Search]
      operationId: searchMessages
      summary: Find messages
      parameters:
        - name: query
          in: query
          required: true
          schema: { type: string, maxLength: 200 }
        - name: chat_id
          in: query
          schema: { $ref: '#/components/schemas/Id' }
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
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

  /api/v1/search:
    get:
      tags: [Search]
      operationId: search
      summary: "Find users, chats and messages"
      parameters:
        - name: query
          in: query
          required: true
          schema: { type: string, maxLength: 200 }
        - name: users_limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 10 }
        - name: chats_limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 10 }
        - name: messages_limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 10 }
      responses:
        '200':
          description: What was found.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Found' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    DiscoveredChat:
      allOf:
        - $ref: '#/components/schemas/Chat'
        - type: object
          required: [is_member]
          properties:
            is_member: { type: boolean }
    Found:
      type: object
      required: [users, chats, messages]
      properties:
        users: { type: array, items: { $ref: '#/components/schemas/BriefUser' } }
        chats: { type: array, items: { $ref: '#/components/schemas/Chat' } }
        messages: { type: array, items: { $ref: '#/components/schemas/Message' } }
