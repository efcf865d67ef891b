tags:
  - { name: rooms, description: Rooms and their members }

paths:
  /rooms:
    post:
      operationId: createRoom
      tags: [rooms]
      summary: Create a room that you own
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
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listRooms
      tags: [rooms]
      summary: List the rooms that you are in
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
      summary: Find public rooms by name or description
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
        "404": { $ref: "#/components/responses/NotFound" }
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
      type: object
      required: [name]
      properties:
        name: { type: string, minLength: 1, maxLength: 100, example: general }
        description: { type: string, nullable: true, maxLength: 1000, example: Anything goes }
        public:
          description: Whether anyone may find and join it.
          type: boolean
          default: true
    Room:
      description: A room. Its id is also its conversation's.
      type: object
      additionalProperties: false
      required:
        [id, name, description, created_by, created_at, updated_at, member_count, public,
         is_member]
      properties:
        id: { type: string, format: uuid }
        name: { type: string, example: general }
        description: { type: string, nullable: true }
        created_by: { type: string, format: uuid }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
        member_count: { type: integer }
        public: { type: boolean }
        is_member: { type: boolean }
