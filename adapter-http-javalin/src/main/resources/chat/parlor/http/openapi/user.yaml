tags:
  - { name: users, description: Profiles and presence }

paths:
  /users:
    get:
      operationId: searchUsers
      tags: [users]
      summary: Find users by username or display name
      parameters:
        - $ref: "#/components/parameters/Search"
        - name: online
          in: query
          description: Keeps those whom you see online.
          schema: { type: boolean, default: false }
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Users, by username
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /users/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    get:
      operationId: getUser
      tags: [users]
      summary: Get a profile
      responses:
        "200":
          description: The user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /presence:
    get:
      operationId: getPresence
      tags: [users]
      summary: See who is online
      parameters:
        - $ref: "#/components/parameters/UserIds"
      responses:
        "200":
          description: One for each user, in the order asked. An id of nobody is left out
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Presence" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    UserIds:
      name: user_ids
      in: query
      required: true
      explode: false
      schema: { type: array, minItems: 1, maxItems: 100, items: { type: string, format: uuid } }

  schemas:
    User:
      type: object
      required: [id, username, display_name, avatar_url, bio, role, deleted, created_at, updated_at]
      properties:
        id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        bio: { type: string, nullable: true }
        deleted:
          description: Whether this only stands in for a deleted user, where something still names them.
          type: boolean
        role: { $ref: "#/components/schemas/SiteRole" }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
    SiteRole:
      description: A user's standing on the whole server.
      type: string
      enum: [user, admin]
    Presence:
      type: object
      required: [user_id, online, last_seen]
      properties:
        user_id: { type: string, format: uuid }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been or hides it.
          type: string
          format: date-time
          nullable: true
