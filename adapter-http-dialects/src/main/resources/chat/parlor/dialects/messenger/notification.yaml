tags:
  - name: Notifications

paths:
  /api/v1/notifications:
    get:
      tags: [Notifications]
      operationId: listNotifications
      summary: List your notifications
      parameters:
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
      responses:
        '200':
          description: Newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Notification' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Notification:
      type: object
      required: [id, user_id, event_type, payload, created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        user_id: { $ref: '#/components/schemas/Id' }
        event_type: { type: string, enum: [message_created, invitation_created] }
        payload: { type: string, description: "JSON, with chat_id and either message_id, sender_id and reason, or inviter_id." }
        created_at: { $ref: '#/components/schemas/Time' }
