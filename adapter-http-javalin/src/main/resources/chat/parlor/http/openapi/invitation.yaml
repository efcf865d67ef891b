tags:
  - { name: invitations, description: Personal invitations and invite links }

paths:
  /rooms/{room_id}/invitations:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: createInvitation
      tags: [invitations]
      summary: Invite a user for the next 7 days
      description: For the owner and admins.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewInvitation" }
      responses:
        "201":
          description: The new invitation
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Invitation" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listRoomInvitations
      tags: [invitations]
      summary: List the open invitations to a room
      description: For the owner and admins.
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Invitations, newest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Invitation" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/invitations/{invitation_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
      - $ref: "#/components/parameters/InvitationId"
    delete:
      operationId: revokeInvitation
      tags: [invitations]
      summary: Withdraw an invitation
      description: For the owner and admins.
      responses:
        "204":
          description: It is not open
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /invitations:
    get:
      operationId: listInvitations
      tags: [invitations]
      summary: List the open invitations that you have been sent
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Invitations, newest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Invitation" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /invitations/{invitation_id}/accept:
    parameters:
      - $ref: "#/components/parameters/InvitationId"
    post:
      operationId: acceptInvitation
      tags: [invitations]
      summary: Accept an invitation
      description: If the room is full, the invitation stays open.
      responses:
        "200":
          description: The room, which you are now in
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /invitations/{invitation_id}/decline:
    parameters:
      - $ref: "#/components/parameters/InvitationId"
    post:
      operationId: declineInvitation
      tags: [invitations]
      summary: Decline an invitation
      responses:
        "204":
          description: It is declined
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    InvitationId:
      name: invitation_id
      in: path
      required: true
      schema: { type: string, format: uuid }

  schemas:
    NewInvitation:
      type: object
      required: [user_id]
      properties:
        user_id: { type: string, format: uuid }
        message: { type: string, nullable: true, maxLength: 1000, example: Join us }
    Invitation:
      type: object
      required:
        [id, room_id, inviter_id, invitee_id, message, status, created_at, expires_at, room,
         inviter]
      properties:
        id: { type: string, format: uuid }
        room_id: { type: string, format: uuid }
        inviter_id: { type: string, format: uuid }
        invitee_id: { type: string, format: uuid }
        message: { type: string, nullable: true }
        status:
          description: It is open while it is `pending` and `expires_at` has not come.
          type: string
          enum: [pending, accepted, declined, revoked]
        created_at: { type: string, format: date-time }
        expires_at: { type: string, format: date-time }
        room: { $ref: "#/components/schemas/RoomPreview" }
        inviter: { $ref: "#/components/schemas/User" }
    RoomPreview:
      description: What an invitee is shown of a room, even a private one.
      type: object
      required: [id, kind, name, description, avatar_url, member_count]
      properties:
        id: { type: string, format: uuid }
        kind: { $ref: "#/components/schemas/RoomKind" }
        name: { type: string, example: general }
        description: { type: string, nullable: true }
        avatar_url: { type: string, nullable: true }
        member_count: { type: integer }
