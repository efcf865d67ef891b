tags:
  - { name: administration, description: For site administrators. Anyone else gets 403 }

paths:
  /admin/users:
    get:
      operationId: listUsersAsAdmin
      tags: [administration]
      summary: List users
      description: >-
        `q` is a part of a name, or a whole email.
      parameters:
        - $ref: "#/components/parameters/Search"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Users, by username
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AdminUser" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: createUser
      tags: [administration]
      summary: Make a user with an account
      description: >-
        Works while registration is closed too.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewUser" }
      responses:
        "201":
          description: The user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AdminUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /admin/users/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    get:
      operationId: getUserAsAdmin
      tags: [administration]
      summary: Get a user, with their email and ban
      responses:
        "200":
          description: The user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AdminUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: setSiteRole
      tags: [administration]
      summary: Change a site role
      description: >-
        The last administrator cannot be demoted. Nobody's email or password can be changed here.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SiteRoleUpdate" }
      responses:
        "200":
          description: The user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AdminUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: deleteUser
      tags: [administration]
      summary: Delete a user
      description: >-
        Erases their profile, account, message text and files. Their rooms are handed on.
      responses:
        "204":
          description: The user is gone
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /admin/users/{user_id}/ban:
    parameters:
      - $ref: "#/components/parameters/UserId"
    put:
      operationId: banFromSite
      tags: [administration]
      summary: Ban a user from the site
      description: >-
        Ends their logins and sockets at once. It replaces an earlier ban.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewSiteBan" }
      responses:
        "200":
          description: The user, with the ban
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AdminUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: unbanFromSite
      tags: [administration]
      summary: Lift a ban from the site
      responses:
        "204":
          description: There is no ban
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /admin/rooms/{room_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    delete:
      operationId: deleteRoomAsAdmin
      tags: [administration]
      summary: Delete any room
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RoomDeletion" }
      responses:
        "204":
          description: The room is gone
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /admin/stats:
    get:
      operationId: getStatistics
      tags: [administration]
      summary: Count users, rooms and messages
      responses:
        "200":
          description: The figures
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Statistics" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /admin/audit:
    get:
      operationId: listAuditEntries
      tags: [administration]
      summary: Read the audit trail
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Entries, newest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/AuditEntry" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    AdminUser:
      type: object
      required: [id, username, display_name, avatar_url, bio, role, deleted, created_at, updated_at, email, email_verified, twofa_enabled, ban]
      properties:
        id: { type: string, format: uuid }
        username: { type: string }
        display_name: { type: string }
        avatar_url: { type: string, nullable: true }
        bio: { type: string, nullable: true }
        deleted: { type: boolean }
        role: { $ref: "#/components/schemas/SiteRole" }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
        email: { type: string, nullable: true }
        email_verified: { type: boolean }
        twofa_enabled: { type: boolean }
        ban: { $ref: "#/components/schemas/SiteBan", nullable: true }
    SiteBan:
      description: The latest ban, unless it was lifted. It may have run out.
      type: object
      required: [reason, created_at, expires_at]
      properties:
        reason: { type: string }
        created_at: { type: string, format: date-time }
        expires_at: { type: string, format: date-time, nullable: true }
    NewUser:
      type: object
      required: [username, email, password]
      properties:
        username: { type: string, minLength: 2, maxLength: 32 }
        email: { type: string, maxLength: 254 }
        password: { type: string, format: password, maxLength: 256 }
        display_name: { type: string, maxLength: 64, nullable: true }
        role: { $ref: "#/components/schemas/SiteRole" }
    SiteRoleUpdate:
      type: object
      required: [role]
      properties:
        role: { $ref: "#/components/schemas/SiteRole" }
    NewSiteBan:
      description: With no duration it lasts until it is lifted.
      type: object
      required: [reason]
      properties:
        reason: { type: string, minLength: 1, maxLength: 1000 }
        duration_hours: { type: integer, minimum: 1, maximum: 876000, nullable: true }
    RoomDeletion:
      type: object
      properties:
        reason: { type: string, minLength: 1, maxLength: 1000, nullable: true }
    Statistics:
      description: Days and hours are those of UTC. An active room has a message from the last 24 hours.
      type: object
      required: [users, rooms, messages, connections, uptime_seconds]
      properties:
        users: { $ref: "#/components/schemas/UserStatistics" }
        rooms: { $ref: "#/components/schemas/RoomStatistics" }
        messages: { $ref: "#/components/schemas/MessageStatistics" }
        connections: { $ref: "#/components/schemas/ConnectionStatistics" }
        uptime_seconds: { type: integer, format: int64 }
    UserStatistics:
      type: object
      required: [total, online, created_today]
      properties:
        total: { type: integer, format: int64 }
        online: { type: integer, format: int64 }
        created_today: { type: integer, format: int64 }
    RoomStatistics:
      type: object
      required: [total, public, active]
      properties:
        total: { type: integer, format: int64 }
        public: { type: integer, format: int64 }
        active: { type: integer, format: int64 }
    MessageStatistics:
      type: object
      required: [total, today, this_hour]
      properties:
        total: { type: integer, format: int64 }
        today: { type: integer, format: int64 }
        this_hour: { type: integer, format: int64 }
    ConnectionStatistics:
      type: object
      required: [logins, subscriptions]
      properties:
        logins: { type: integer, format: int64 }
        subscriptions: { type: integer, format: int64 }
    AuditEntry:
      description: The actor is null for what the settings or a host application did.
      type: object
      required: [id, created_at, actor_id, action, user_id, room_id, detail]
      properties:
        id: { type: integer, format: int64 }
        created_at: { type: string, format: date-time }
        actor_id: { type: string, format: uuid, nullable: true }
        action: { type: string, example: user_banned }
        user_id: { type: string, format: uuid, nullable: true }
        room_id: { type: string, format: uuid, nullable: true }
        detail: { type: string, nullable: true }
