tags:
  - name: Health

paths:
  /health:
    get:
      tags: [Health]
      operationId: health
      summary: Check that the server runs
      security: []
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Alive' }

  /health/live:
    get:
      tags: [Health]
      operationId: liveness
      summary: Check that the server runs
      security: []
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Alive' }

  /health/ready:
    get:
      tags: [Health]
      operationId: readiness
      summary: Check the database and Redis
      security: []
      responses:
        '200':
          description: "Both are up, or there is no Redis."
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Ready' }
        '503': { $ref: '#/components/responses/NotReady' }

components:
  schemas:
    Alive:
      type: object
      required: [status]
      properties:
        status: { type: string, enum: [ok] }
    Ready:
      type: object
      required: [status, db, redis]
      properties:
        status: { type: string, enum: [ready] }
        db: { type: string, enum: [ok] }
        redis: { type: string, enum: [ok] }
    NotReady:
      type: object
      required: [detail]
      properties:
        detail: { $ref: '#/components/schemas/Readiness' }
    Readiness:
      type: object
      required: [status, db, redis]
      properties:
        status: { type: string, enum: [not_ready] }
        db: { type: boolean }
        redis: { type: boolean }
