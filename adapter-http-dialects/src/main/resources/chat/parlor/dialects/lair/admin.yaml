tags:
  - name: Administration
    description: For users whose role is `admin`.

paths:
  /api/v1/admin/stats:
    get:
      tags: [Administration]
      operationId: getStats
      summary: How much there is
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema:
                type: object
                required: [stats]
                properties:
                  stats: { $ref: '#/components/schemas/Stats' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/admin/users/{user_id}/ban:
    post:
      tags: [Administration]
      operationId: banUser
      summary: Ban a user, and end their sessions
      description: |
        Without `duration_hours` it lasts until it is lifted, and `expires_at` is null.
      parameters:
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: { type: string, minLength: 1, maxLength: 1000 }
                duration_hours: { type: integer, nullable: true, minimum: 1, maximum: 876000 }
      responses:
        '200':
          description: Banned.
          content:
            application/json:
              schema:
                type: object
                required: [success, expires_at]
                properties:
                  success: { type: boolean }
                  expires_at: { $ref: '#/components/schemas/Time', nullable: true }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/admin/users/{user_id}/unban:
    post:
      tags: [Administration]
      operationId: unbanUser
      summary: Lift a ban, if there is one
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/admin/rooms/{room_id}:
    delete:
      tags: [Administration]
      operationId: deleteAnyRoom
      summary: Delete any room
      parameters:
        - $ref: '#/components/parameters/RoomId'
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                reason: { type: string, minLength: 1, maxLength: 1000 }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Stats:
      type: object
      description: A day and an hour are those of the clock in UTC.
      required: [users, rooms, messages, connections, uptime_seconds]
      properties:
        users:
          type: object
          required: [total, online, created_today]
          properties:
            total: { $ref: '#/components/schemas/Count' }
            online: { $ref: '#/components/schemas/Count' }
            created_today: { $ref: '#/components/schemas/Count' }
        rooms:
          type: object
          description: An active room had a message in the last 24 hours.
          required: [total, public, active]
          properties:
            total: { $ref: '#/components/schemas/Count' }
            public: { $ref: '#/components/schemas/Count' }
            active: { $ref: '#/components/schemas/Count' }
        messages:
          type: object
          required: [total, today, this_hour]
          properties:
            total: { $ref: '#/components/schemas/Count' }
            today: { $ref: '#/components/schemas/Count' }
            this_hour: { $ref: '#/components/schemas/Count' }
        connections:
          type: object
          description: Sessions are those of all APIs, and sockets those of this node. TCP is not served.
          required: [tcp, http_sessions, websocket]
          properties:
            tcp: { $ref: '#/components/schemas/Count' }
            http_sessions: { $ref: '#/components/schemas/Count' }
            websocket: { $ref: '#/components/schemas/Count' }
        uptime_seconds: { $ref: '#/components/schemas/Count' }
