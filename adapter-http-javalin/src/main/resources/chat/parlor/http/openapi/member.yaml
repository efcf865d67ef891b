paths:
  /rooms/{room_id}/members:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    get:
      operationId: listMembers
      tags: [rooms]
      summary: List a room's members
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

components:
  schemas:
    Role:
      type: string
      enum: [owner, admin, member]
    Member:
      type: object
      additionalProperties: false
      required:
        [conversation_id, user_id, username, display_name, avatar_url, role, joined_at, left_at,
         online, last_seen, read_seq, delivered_seq, rev]
      properties:
        conversation_id: { type: string, format: uuid }
        user_id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        role: { $ref: "#/components/schemas/Role" }
        joined_at: { type: string, format: date-time }
        left_at: { type: string, format: date-time, nullable: true }
        online: { type: boolean }
        last_seen:
          description: Null while online, and for one who has never been.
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
