tags:
  - name: Users
    description: Profiles and presence.

paths:
  /api/v1/users:
    get:
      tags: [Users]
      operationId: listUsers
      summary: Find users
      parameters:
        - name: search
          in: query
          description: Part of a username or a display name.
          schema: { type: string, maxLength: 200 }
        - name: online_only
          in: query
          description: Only those whom you see online.
          schema: { type: boolean, default: false }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Offset'
      responses:
        '200':
          description: In order of username.
          content:
            application/json:
              schema:
                type: object
                required: [users, has_more, total_count]
                properties:
                  users:
                    type: array
                    items: { $ref: '#/components/schemas/UserEntry' }
                  has_more: { type: boolean }
                  total_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/me:
    get:
      tags: [Users]
      operationId: getMe
      summary: Your profile and unread counts
      responses:
        '200':
          description: You.
          content:
            application/json:
              schema:
                type: object
                required: [user, unread_counts]
                properties:
                  user: { $ref: '#/components/schemas/OwnUser' }
                  unread_counts: { $ref: '#/components/schemas/UnreadCounts' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '503': { $ref: '#/components/responses/Unavailable' }
    patch:
      tags: [Users]
      operationId: updateMe
      summary: Change your email
      description: |
        Where the server requires a verified email, the old address stays until the link that is mailed
        to the new one is used.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                email: { type: string, nullable: true, format: email, maxLength: 254 }
                current_password: { type: string, format: password, description: Required for a new email. }
      responses:
        '200':
          description: You, as you are now.
          content:
            application/json:
              schema:
                type: object
                required: [user]
                properties:
                  user: { $ref: '#/components/schemas/OwnUser' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/{user_id}:
    get:
      tags: [Users]
      operationId: getUser
      summary: A user's public profile
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The user.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/UserEntry' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    SiteRole:
      type: string
      enum: [user, admin]
    User:
      type: object
      required: [id, username, role, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        username: { type: string }
        role: { $ref: '#/components/schemas/SiteRole' }
        created_at: { $ref: '#/components/schemas/Time' }
    OwnUser:
      type: object
      required: [id, username, email, role, created_at, updated_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        username: { type: string }
        email: { type: string, nullable: true, description: Null for a user of an outside issuer. }
        role: { $ref: '#/components/schemas/SiteRole' }
        created_at: { $ref: '#/components/schemas/Time' }
        updated_at: { $ref: '#/components/schemas/Time' }
    UserEntry:
      type: object
      required: [user, online]
      properties:
        user: { $ref: '#/components/schemas/User' }
        online: { type: boolean }
    UnreadCounts:
      type: object
      description: The total is that of the rooms alone. Counts of zero are left out.
      required: [total, by_room, by_dm]
      properties:
        total: { $ref: '#/components/schemas/Count' }
        by_room:
          type: object
          description: By the id of the room.
          additionalProperties: { $ref: '#/components/schemas/Count' }
        by_dm:
          type: object
          description: By the id of the other user.
          additionalProperties: { $ref: '#/components/schemas/Count' }
