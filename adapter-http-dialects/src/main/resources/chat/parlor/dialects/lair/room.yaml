tags:
  - name: Rooms
    description: Rooms and their members. To an outsider a private room does not exist.

paths:
  /api/v1/rooms:
    post:
      tags: [Rooms]
      operationId: createRoom
      summary: Make a room that you own
      description: |
        By default it is public, unmoderated, of any size, and open to any user.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string, minLength: 1, maxLength: 64 }
                description: { type: string, nullable: true, maxLength: 1000 }
                settings: { $ref: '#/components/schemas/ChosenSettings' }
      responses:
        '201': { $ref: '#/components/responses/OneRoom' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    get:
      tags: [Rooms]
      operationId: listRooms
      summary: The public rooms, and your own
      parameters:
        - name: search
          in: query
          description: Part of a name or a description.
          schema: { type: string, maxLength: 200 }
        - name: joined_only
          in: query
          description: Only those that you are in.
          schema: { type: boolean, default: false }
        - name: public_only
          in: query
          description: Only public ones.
          schema: { type: boolean, default: false }
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Offset'
      responses:
        '200':
          description: Oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [rooms, has_more, total_count]
                properties:
                  rooms:
                    type: array
                    items: { $ref: '#/components/schemas/RoomEntry' }
                  has_more: { type: boolean }
                  total_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/rooms/{room_id}:
    get:
      tags: [Rooms]
      operationId: getRoom
      summary: One room
      parameters:
        - $ref: '#/components/parameters/RoomId'
      responses:
        '200':
          description: The room. `membership` is null unless you are in it.
          content:
            application/json:
              schema:
                type: object
                required: [room, membership, member_count]
                properties:
                  room: { $ref: '#/components/schemas/Room' }
                  membership: { $ref: '#/components/schemas/Membership', nullable: true }
                  member_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }
    patch:
      tags: [Rooms]
      operationId: updateRoom
      summary: Change a room, as its owner or a moderator
      description: |
        What is left out stays. Null clears `description` and `max_members`, and elsewhere is the same as left out.
      parameters:
        - $ref: '#/components/parameters/RoomId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string, nullable: true, minLength: 1, maxLength: 64 }
                description: { type: string, nullable: true, maxLength: 1000 }
                settings: { $ref: '#/components/schemas/ChosenSettings', nullable: true }
      responses:
        '200': { $ref: '#/components/responses/OneRoom' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Rooms]
      operationId: deleteRoom
      summary: Delete a room, as its owner
      parameters:
        - $ref: '#/components/parameters/RoomId'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/rooms/{room_id}/join:
    post:
      tags: [Rooms]
      operationId: joinRoom
      summary: Join a public room
      description: |
        Twice changes nothing. A full room is 409 `room_full`.
      parameters:
        - $ref: '#/components/parameters/RoomId'
      responses:
        '200': { $ref: '#/components/responses/Joined' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/rooms/{room_id}/leave:
    post:
      tags: [Rooms]
      operationId: leaveRoom
      summary: Leave a room
      description: |
        For its owner this is 400 `owner_cannot_leave`.
      parameters:
        - $ref: '#/components/parameters/RoomId'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/rooms/{room_id}/members:
    get:
      tags: [Rooms]
      operationId: listMembers
      summary: The members of a room that you are in
      description: |
        In a moderated room, only for its owner and moderators.
      parameters:
        - $ref: '#/components/parameters/RoomId'
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Offset'
      responses:
        '200':
          description: In the order in which they first joined.
          content:
            application/json:
              schema:
                type: object
                required: [members, has_more, total_count]
                properties:
                  members:
                    type: array
                    items: { $ref: '#/components/schemas/Member' }
                  has_more: { type: boolean }
                  total_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  responses:
    OneRoom:
      description: The room.
      content:
        application/json:
          schema:
            type: object
            required: [room]
            properties:
              room: { $ref: '#/components/schemas/Room' }
    Joined:
      description: You are in the room.
      content:
        application/json:
          schema:
            type: object
            required: [room, membership]
            properties:
              room: { $ref: '#/components/schemas/Room' }
              membership: { $ref: '#/components/schemas/Membership' }
  schemas:
    Room:
      type: object
      required: [id, name, description, owner, settings, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { type: string }
        description: { type: string, nullable: true }
        owner: { $ref: '#/components/schemas/Id' }
        settings: { $ref: '#/components/schemas/Settings' }
        created_at: { $ref: '#/components/schemas/Time' }
    Settings:
      type: object
      required: [public, max_members, moderated, join_role]
      properties:
        public: { type: boolean, description: Whether anyone may find and join it. }
        max_members: { type: integer, nullable: true, minimum: 1 }
        moderated: { type: boolean, description: Whether only the owner and moderators post. }
        join_role: { $ref: '#/components/schemas/SiteRole' }
    ChosenSettings:
      type: object
      properties:
        public: { type: boolean, description: Whether anyone may find and join it. }
        max_members: { type: integer, nullable: true, minimum: 1 }
        moderated: { type: boolean, description: Whether only the owner and moderators post. }
        join_role: { $ref: '#/components/schemas/SiteRole' }
    RoomEntry:
      type: object
      required: [room, member_count, is_member]
      properties:
        room: { $ref: '#/components/schemas/Room' }
        member_count: { $ref: '#/components/schemas/Count' }
        is_member: { type: boolean }
    Membership:
      type: object
      required: [room_id, user_id, room_role, joined_at]
      properties:
        room_id: { $ref: '#/components/schemas/Id' }
        user_id: { $ref: '#/components/schemas/Id' }
        room_role: { type: string, enum: [owner, moderator, member] }
        joined_at: { $ref: '#/components/schemas/Time' }
    Member:
      type: object
      required: [user, membership, online]
      properties:
        user: { $ref: '#/components/schemas/User' }
        membership: { $ref: '#/components/schemas/Membership' }
        online: { type: boolean }
