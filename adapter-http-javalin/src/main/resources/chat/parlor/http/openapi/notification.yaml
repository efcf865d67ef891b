paths:
  /me/notifications:
    get:
      operationId: listNotifications
      tags: [conversations]
      summary: Read your feed
      description: >-
        Mentions, replies to you, open invitations, and the other messages of conversations that you
        have not muted.
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Notifications, newest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Notification" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    Notification:
      description: It has a `message` or an `invitation`.
      type: object
      required: [id, kind, conversation_id, created_at, read, message, invitation]
      properties:
        id:
          description: Below 2^53, and the same whenever it is listed.
          type: integer
          format: int64
        kind:
          description: A message is listed once, as the first of these that fits.
          type: string
          enum: [mention, reply, message, invitation]
        conversation_id: { type: string, format: uuid }
        created_at: { type: string, format: date-time }
        read:
          description: Whether your read marker has reached its message.
          type: boolean
        message: { $ref: "#/components/schemas/Message", nullable: true }
        invitation: { $ref: "#/components/schemas/Invitation", nullable: true }
