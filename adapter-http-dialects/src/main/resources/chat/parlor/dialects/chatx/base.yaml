# What all resources share. Each other file here adds its tags, paths and components to this one.
openapi: 3.0.3
info:
  title: ChatX on Parlor
  version: '1.0'
  description: |
    Parlor, served as the ChatX API. Users, chats and messages are those of the native API, and their
    ids are Parlor's stored numbers.

    To try it here: log in, and paste the `access_token` under **Authorize**.
servers:
  - url: /dialects/chatx
security:
  - bearer: []

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The access token of a login through any of Parlor's APIs.

  parameters:
    ChatId:
      name: chat_id
      in: path
      required: true
      schema: { type: integer, format: int64 }
    Page:
      name: page
      in: query
      description: Which page. The first is 0.
      schema: { type: integer, minimum: 0, maximum: 2147483647, default: 0 }
    Limit:
      name: limit
      in: query
      description: The most items in a page.
      schema: { type: integer, minimum: 1, maximum: 100, default: 20 }

  responses:
    Done:
      description: Done. There is no body.
    Invalid:
      description: The input is wrong. `fields` says where.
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
      description: A rate limit is reached. `Retry-After` gives the wait in seconds.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    Unavailable:
      description: The server is overloaded or stopping, or has no database. Try again.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }

  schemas:
    Id: { type: integer, format: int64, minimum: 1 }
    Time: { type: string, format: date-time }
    Error:
      type: object
      required: [error, code, message]
      properties:
        error: { type: string, description: A fixed text for the kind of error. }
        fields:
          type: object
          description: What is wrong with each field that is at fault.
          additionalProperties: { type: string }
        code: { type: string, description: "The exact cause, as the native API names it." }
        message: { type: string, description: The cause as a sentence for people. }
