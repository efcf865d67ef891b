tags:
  - name: Invitations
    description: Invitations to rooms. Each lasts 7 days.

paths:
  /api/v1/invitations:
    post:
      tags: [Invitations]
      operationId: invite
      summary: Invite a user, as a room's owner or a moderator
      description: |
        A 409 is `already_member` or `already_invited`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [room_id, user_id]
              properties:
                room_id: { $ref: '#/components/schemas/Id' }
                user_id: { $ref: '#/components/schemas/Id' }
                message: { type: string, nullable: true, maxLength: 1000 }
      responses:
        '201':
          description: The invitation.
          content:
            application/json:
              schema:
                type: object
                required: [invitation]
                properties:
                  invitation: { $ref: '#/components/schemas/Invitation' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    get:
      tags: [Invitations]
      operationId: listInvitations
      summary: The pending invitations that you were sent
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Offset'
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema:
                type: object
                required: [invitations, has_more, total_count]
                properties:
                  invitations:
                    type: array
                    items: { $ref: '#/components/schemas/InvitationEntry' }
                  has_more: { type: boolean }
                  total_count: { $ref: '#/components/schemas/Count' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/invitations/{invitation_id}/accept:
    post:
      tags: [Invitations]
      operationId: acceptInvitation
      summary: Accept, and join the room
      description: |
        A 409 is `invitation_expired`, `invitation_closed` or `room_full`.
      parameters:
        - $ref: '#/components/parameters/InvitationId'
      responses:
        '200': { $ref: '#/components/responses/Joined' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/invitations/{invitation_id}/decline:
    post:
      tags: [Invitations]
      operationId: declineInvitation
      summary: Decline
      parameters:
        - $ref: '#/components/parameters/InvitationId'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Invitation:
      type: object
      required: [id, room_id, inviter, invitee, status, message, created_at, expires_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        room_id: { $ref: '#/components/schemas/Id' }
        inviter: { $ref: '#/components/schemas/Id' }
        invitee: { $ref: '#/components/schemas/Id' }
        status: { type: string, enum: [pending] }
        message: { type: string, nullable: true }
        created_at: { $ref: '#/components/schemas/Time' }
        expires_at: { $ref: '#/components/schemas/Time' }
    InvitationEntry:
      type: object
      required: [invitation, room, inviter]
      properties:
        invitation: { $ref: '#/components/schemas/Invitation' }
        room: { $ref: '#/components/schemas/Room' }
        inviter: { $ref: '#/components/schemas/User' }
