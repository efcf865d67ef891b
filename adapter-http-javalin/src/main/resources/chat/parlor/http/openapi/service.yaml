tags:
  - { name: service, description: Probes and the WebSocket }

paths:
  /health:
    get:
      operationId: getHealth
      tags: [service]
      summary: Check that the process answers
      description: Also at `/health`, outside the base path.
      security: []
      responses:
        "200": { $ref: "#/components/responses/Ok" }
  /ready:
    get:
      operationId: getReadiness
      tags: [service]
      summary: Check that the database answers and writes are accepted
      description: >-
        Also at `/ready`, outside the base path. A node whose Redis is down is still ready.
      security: []
      responses:
        "200":
          description: Ready
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Readiness" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /ws:
    get:
      operationId: openWebSocket
      tags: [service]
      summary: Open a WebSocket for live events
      description: >-
        It carries the events of all your conversations, and takes sends, edits, deletions,
        markers and typing. The frames are described in `docs/websocket.md`. Also at `/ws`,
        outside the base path.
      security:
        - bearer: []
        - queryToken: []
      responses:
        "101":
          description: The socket is open. Its first frame is `ready`
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "429": { $ref: "#/components/responses/TooMany" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  securitySchemes:
    queryToken:
      type: apiKey
      in: query
      name: token
      description: The same token, for a browser's WebSocket, which cannot set headers.

  responses:
    Ok:
      description: All is well
      content:
        text/plain:
          schema: { type: string, example: ok }

  schemas:
    Readiness:
      type: object
      required: [database, redis]
      properties:
        database: { type: string, enum: [up] }
        redis: { type: string, enum: [up, down, "off"] }
