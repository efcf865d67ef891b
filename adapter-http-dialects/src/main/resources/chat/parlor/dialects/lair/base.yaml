# What all resources share. Each other file here adds its tags, paths and components to this one.
openapi: 3.0.3
info:
  title: Lair on Parlor
  version: v1
  description: |
    Parlor, served as the Lair API. Users, rooms and messages are those of the native API, and have
    the same ids.

    To try it here: register or log in, and paste the `token` under **Authorize**.

    Each answer that counts against a rate limit has the headers `X-RateLimit-Limit`,
    `X-RateLimit-Remaining` and `X-RateLimit-Reset`.
servers:
  - url: /dialects/lair
security:
  - bearer: []

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The token of a login through any of Parlor's APIs.

  parameters:
    Limit:
      name: limit
      in: query
      description: The most items in a page.
      schema: { type: integer, minimum: 1, maximum: 100, default: 50 }
    Offset:
      name: offset
      in: query
      description: How many items to skip.
      schema: { type: integer, minimum: 0, maximum: 2147483647, default: 0 }
    UserId:
      name: user_id
      in: path
      required: true
      schema: { $ref: '#/components/schemas/Id' }
    RoomId:
      name: room_id
      in: path
      required: true
      schema: { $ref: '#/components/schemas/Id' }
    MessageId:
      name: message_id
      in: path
      required: true
      schema: { $ref: '#/components/schemas/Id' }
    InvitationId:
      name: invitation_id
      in: path
      required: true
      schema: { $ref: '#/components/schemas/Id' }

  responses:
    Done:
      description: Done.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Success' }
    Invalid:
      description: The input is wrong. `details.fields` says where.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    Unauthorized:
      description: The token or the credentials are missing or not good.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    Forbidden:
      description: The caller may not do this.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    NotFound:
      description: It does not exist, or the caller may not know that it does.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    Conflict:
      description: The present state rules it out.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    TooLarge:
      description: The body is over 1 MiB.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    TooMany:
      description: A rate limit is reached.
      headers:
        Retry-After:
          description: The seconds to wait, as in `details.retry_after`.
          schema: { type: integer }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    Unavailable:
      description: The server is overloaded or stopping, or has no database. Try again.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }

  schemas:
    Id: { type: string, format: uuid }
    Time: { type: string, format: date-time }
    Count: { type: integer, format: int64, minimum: 0 }
    Success:
      type: object
      required: [success]
      properties:
        success: { type: boolean }
    Error:
      type: object
      required: [error]
      properties:
        error: { $ref: '#/components/schemas/Problem' }
    Problem:
      type: object
      required: [code, message, details]
      properties:
        code: { type: string, description: "The exact cause, for programs." }
        message: { type: string, description: "The cause, for people." }
        details:
          type: object
          properties:
            fields:
              type: object
              description: What is wrong with each field that is at fault.
              additionalProperties: { type: string }
            retry_after: { type: integer, description: The seconds to wait. }
