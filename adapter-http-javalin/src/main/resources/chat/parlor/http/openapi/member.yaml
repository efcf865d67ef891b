paths:
  /rooms/{room_id}/members:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    get:
      operationId: listMembers
      tags: [rooms]
      summary: List a room's members
      description: In a channel, for its owner and admins.
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Members, in the order in which they first joined
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Member" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: addMember
      tags: [rooms]
      summary: Make a user a member, without asking them
      description: For the owner and admins.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewMember" }
      responses:
        "201":
          description: The new member
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Member" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/members/{user_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
      - $ref: "#/components/parameters/UserId"
    patch:
      operationId: setMemberRole
      tags: [rooms]
      summary: Change a member's role
      description: For the owner, who hands the room on with `owner` and is then an admin.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RoleUpdate" }
      responses:
        "200":
          description: The member as they are now
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Member" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/members/{user_id}/remove:
    parameters:
      - $ref: "#/components/parameters/RoomId"
      - $ref: "#/components/parameters/UserId"
    post:
      operationId: removeMember
      tags: [rooms]
      summary: Remove a member whom you outrank
      description: Naming the owner or yourself is a 400.
      responses:
        "204":
          description: The member is out
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/bans:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    get:
      operationId: listRoomBans
      tags: [rooms]
      summary: List those who are banned from a room
      description: For the owner and admins.
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Bans, earliest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Ban" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/bans/{user_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
      - $ref: "#/components/parameters/UserId"
    put:
      operationId: banFromRoom
      tags: [rooms]
      summary: Ban a user whom you outrank
      description: For the owner and admins. The user need not be a member.
      responses:
        "204":
          description: They are out, and every way in is closed to them
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: unbanFromRoom
      tags: [rooms]
      summary: Lift a ban
      description: For the owner and admins. It does not bring the user back.
      responses:
        "204":
          description: There is no ban
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    Role:
      type: string
      enum: [owner, admin, member]
    Member:
      type: object
      required:
        [conversation_id, user_id, username, display_name, avatar_url, deleted, role, joined_at,
         left_at, online, last_seen, read_seq, delivered_seq, rev]
      properties:
        conversation_id: { type: string, format: uuid }
        user_id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        deleted: { type: boolean }
        role: { $ref: "#/components/schemas/Role" }
        joined_at: { type: string, format: date-time }
        left_at: { type: string, format: date-time, nullable: true }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been or hides it.
          type: string
          format: date-time
          nullable: true
        read_seq: { type: integer, format: int64 }
        delivered_seq: { type: integer, format: int64 }
        rev:
          description: >-
            The conversation's `rev` when this last changed. Of two copies, keep the higher.
          type: integer
          format: int64
    NewMember:
      type: object
      required: [user_id]
      properties:
        user_id: { type: string, format: uuid }
    RoleUpdate:
      type: object
      required: [role]
      properties:
        role: { $ref: "#/components/schemas/Role" }
    Ban:
      type: object
      required: [room_id, user_id, username, display_name, avatar_url, banned_by, created_at]
      properties:
        room_id: { type: string, format: uuid }
        user_id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        banned_by: { type: string, format: uuid }
        created_at: { type: string, format: date-time }
