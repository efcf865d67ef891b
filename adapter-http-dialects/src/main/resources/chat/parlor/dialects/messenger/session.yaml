tags:
  - name: Sessions

paths:
  /api/v1/auth/sessions:
    get:
      tags: [Sessions]
      operationId: listSessions
      summary: List your sessions
      responses:
        '200':
          description: "The present access session, then the refresh sessions, newest first."
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Session' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Sessions]
      operationId: endAllSessions
      summary: End all your sessions and close your sockets
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/sessions/{jti}:
    delete:
      tags: [Sessions]
      operationId: endSession
      summary: End one session
      description: >-
        Its access tokens end with it.
      parameters:
        - $ref: '#/components/parameters/Jti'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Session:
      type: object
      required: [jti, created_at, ip_address, user_agent, current, token_type]
      properties:
        jti: { type: string, format: uuid }
        created_at: { $ref: '#/components/schemas/Time' }
        ip_address: { type: string, nullable: true }
        user_agent: { type: string, nullable: true }
        current: { type: boolean, description: True for both entries of the login that asks. }
        token_type: { type: string, enum: [access, refresh] }
