tags:
  - name: Health
    description: Probes, which have no rate limit.

paths:
  /api/v1/health:
    get:
      tags: [Health]
      operationId: health
      summary: Whether the server runs
      security: []
      responses:
        '200': { $ref: '#/components/responses/Healthy' }

  /api/v1/ready:
    get:
      tags: [Health]
      operationId: ready
      summary: Whether it can serve requests
      security: []
      responses:
        '200': { $ref: '#/components/responses/Readiness' }
        '503': { $ref: '#/components/responses/Readiness' }

  /health:
    get:
      tags: [Health]
      operationId: healthAtRoot
      summary: Whether the server runs
      security: []
      responses:
        '200': { $ref: '#/components/responses/Healthy' }

  /ready:
    get:
      tags: [Health]
      operationId: readyAtRoot
      summary: Whether it can serve requests
      security: []
      responses:
        '200': { $ref: '#/components/responses/Readiness' }
        '503': { $ref: '#/components/responses/Readiness' }

components:
  responses:
    Healthy:
      description: It runs.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Health' }
    Readiness:
      description: How it stands. There is an `error` if it is not ready.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Readiness' }
  schemas:
    Health:
      type: object
      required: [status, version, uptime_seconds]
      properties:
        status: { type: string, enum: [healthy] }
        version: { type: string, description: Parlor's version. }
        uptime_seconds: { $ref: '#/components/schemas/Count' }
    Readiness:
      type: object
      required: [ready, database, tcp_server]
      properties:
        ready: { type: boolean }
        database: { type: string, enum: [connected, disconnected] }
        tcp_server: { type: string, enum: [disabled] }
        error: { $ref: '#/components/schemas/Problem' }
