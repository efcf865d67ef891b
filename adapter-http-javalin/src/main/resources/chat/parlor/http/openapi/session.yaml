paths:
  /me/sessions:
    get:
      operationId: listSessions
      tags: [accounts]
      summary: List your logins
      parameters:
        - $ref: "#/components/parameters/OptionalLimit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Live logins, newest first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Session" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: endAllSessions
      tags: [accounts]
      summary: End all your logins
      description: >-
        This one too. Their tokens stop working, and their sockets close with 4401.
      responses:
        "204":
          description: They have ended
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/sessions/{session_id}:
    parameters:
      - name: session_id
        in: path
        required: true
        schema: { type: string, format: uuid }
    delete:
      operationId: endSession
      tags: [accounts]
      summary: End one of your logins
      description: >-
        Its tokens stop working, and its sockets close with 4401.
      responses:
        "204":
          description: It has ended, or was gone already
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    Session:
      type: object
      required: [id, ip_address, user_agent, current, created_at, last_used_at, expires_at]
      properties:
        id: { type: string, format: uuid }
        ip_address:
          description: Where it began.
          type: string
          nullable: true
          example: 192.0.2.1
        user_agent:
          description: What the client called itself then.
          type: string
          nullable: true
        current:
          description: Whether this request was made with it.
          type: boolean
        created_at: { type: string, format: date-time }
        last_used_at:
          description: When it last got an access token.
          type: string
          format: date-time
        expires_at: { type: string, format: date-time }
