tags:
  - { name: rooms, description: "Rooms and channels, their members and bans" }

paths:
  /rooms:
    post:
      operationId: createRoom
      tags: [rooms]
      summary: Create a room or channel that you own
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewRoom" }
      responses:
        "201":
          description: The new room
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listRooms
      tags: [rooms]
      summary: List the rooms and channels that you are in
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Rooms, oldest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Room" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/discover:
    get:
      operationId: discoverRooms
      tags: [rooms]
      summary: Find public rooms and channels by name, handle or description
      parameters:
        - $ref: "#/components/parameters/Search"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Rooms, oldest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Room" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    get:
      operationId: getRoom
      tags: [rooms]
      summary: Get a public room, or one that you are in
      responses:
        "200":
          description: The room
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: updateRoom
      tags: [rooms]
      summary: Change a room's settings
      description: For the owner and admins.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RoomUpdate" }
      responses:
        "200":
          description: The room as it is now
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: deleteRoom
      tags: [rooms]
      summary: Delete a room and all that is in it
      description: For the owner.
      responses:
        "204":
          description: It is gone, for everyone
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/join:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: joinRoom
      tags: [rooms]
      summary: Join a public room
      description: Its earlier messages can be read, and are never unread.
      responses:
        "204":
          description: You are a member
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/leave:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: leaveRoom
      tags: [rooms]
      summary: Leave a room
      description: The owner cannot leave.
      responses:
        "204":
          description: You are not a member
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    NewRoom:
      description: Unless it says otherwise, a public room that any user may join.
      type: object
      required: [name]
      properties:
        name: { type: string, minLength: 1, maxLength: 100 }
        kind: { $ref: "#/components/schemas/RoomKind" }
        description: { type: string, nullable: true, maxLength: 1000 }
        public:
          description: Whether anyone may find and join it. True if left out.
          type: boolean
        handle: { $ref: "#/components/schemas/Handle" }
        avatar_url:
          description: An http or https URL, or a path.
          type: string
          nullable: true
        max_members:
          description: Not fewer than it has. Null is no limit.
          type: integer
          nullable: true
          minimum: 1
        join_role: { $ref: "#/components/schemas/JoinRole" }
        member_ids:
          description: Users who are members from the start.
          type: array
          items: { type: string, format: uuid }
          maxItems: 1000
      example: { name: general, description: Anything goes }
    RoomUpdate:
      description: A field that is left out stays as it is. Null clears one that is nullable.
      type: object
      properties:
        name: { type: string, minLength: 1, maxLength: 100 }
        kind: { $ref: "#/components/schemas/RoomKind" }
        description: { type: string, nullable: true, maxLength: 1000 }
        public:
          description: Whether anyone may find and join it.
          type: boolean
        handle: { $ref: "#/components/schemas/Handle" }
        avatar_url:
          description: An http or https URL, or a path.
          type: string
          nullable: true
        max_members:
          description: Not fewer than it has. Null is no limit.
          type: integer
          nullable: true
          minimum: 1
        join_role: { $ref: "#/components/schemas/JoinRole" }
      example: { name: announcements, kind: channel, description: null }
    RoomKind:
      description: In a channel only the owner and admins post and see the members.
      type: string
      enum: [room, channel]
    Handle:
      description: A short name of the same form as a username. Unique among rooms, ignoring case.
      type: string
      nullable: true
    JoinRole:
      description: The least site role that may join uninvited.
      type: string
      enum: [user, admin]
    Room:
      description: A room or a channel. Its id is also its conversation's.
      type: object
      required:
        [id, kind, name, description, handle, avatar_url, max_members, join_role, created_by,
         created_at, updated_at, member_count, public, is_member]
      properties:
        id: { type: string, format: uuid }
        kind: { $ref: "#/components/schemas/RoomKind" }
        name: { type: string, example: general }
        description: { type: string, nullable: true }
        handle: { $ref: "#/components/schemas/Handle" }
        avatar_url: { type: string, nullable: true }
        max_members: { type: integer, nullable: true }
        join_role: { $ref: "#/components/schemas/JoinRole" }
        created_by: { type: string, format: uuid }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
        member_count: { type: integer }
        public: { type: boolean }
        is_member: { type: boolean }
