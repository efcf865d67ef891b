# What all features share. Each other file here adds its tags, paths and components to this one.
# In any of them, `nullable: true` beside a schema's `$ref` allows null in its place.
openapi: 3.0.3
info:
  title: Parlor
  version: 0.1.0
  description: |
    Rooms, direct messages, unread counts and presence.

    To try it here: register, log in, and paste the `access_token` under **Authorize**.

    A response has every field of its schema, with `null` for what is absent. Later releases may add
    fields. Times are RFC 3339, and lengths count code points. A list is a bare array; while there
    is more, its `Link` header leads to the next page.

    Unless rate limits are off, every answer but a probe's has the three `X-RateLimit` headers that
    are described under 429.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: /api/v1
security:
  - bearer: []

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The `access_token` of a login, or a token of the outside issuer if one is set.

  parameters:
    RoomId:
      name: room_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    ConversationId:
      name: conversation_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    UserId:
      name: user_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    MessageId:
      name: message_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    Limit:
      name: limit
      in: query
      description: The most items in a page.
      schema: { type: integer, minimum: 1, maximum: 100, default: 50 }
    OptionalLimit:
      name: limit
      in: query
      description: The most items in a page. Without it the list is whole.
      schema: { type: integer, minimum: 1, maximum: 100 }
    Cursor:
      name: cursor
      in: query
      description: Where to go on from. Take it from the `Link` header of the page before.
      schema: { type: string }
    Search:
      name: q
      in: query
      description: Text to look for, ignoring case and accents. Without it everything matches.
      schema: { type: string }

  headers:
    Link:
      description: The next page, relative to this server. Absent on the last page.
      schema: { type: string }
      example: </api/v1/rooms?limit=20&cursor=MTI4>; rel="next"
    RetryAfter:
      description: Seconds to wait before trying again.
      required: true
      schema: { type: integer }
    RateLimit:
      description: How many requests of this kind you may make at once.
      schema: { type: integer }
    RateLimitRemaining:
      description: How many of those are left.
      schema: { type: integer }
    RateLimitReset:
      description: When all will be back, in seconds since 1970.
      schema: { type: integer, format: int64 }
    Challenge:
      required: true
      schema: { type: string }
      example: Bearer

  responses:
    Invalid:
      description: The request is wrong
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: content must not be blank.
            code: invalid_input
            fields: { content: must not be blank }
    Unauthenticated:
      description: The token or the credentials are missing or not good
      headers:
        WWW-Authenticate: { $ref: "#/components/headers/Challenge" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: The access token has expired. Refresh it.
            code: token_expired
    Forbidden:
      description: You may not do this
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: Join the room first.
            code: not_member
    NotFound:
      description: It does not exist, or it is private
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: There is no such user. Check the id.
            code: user_not_found
    Conflict:
      description: The present state rules it out
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: That username is taken. Choose another.
            code: username_taken
    TooLarge:
      description: The body is over 1 MiB
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: Send a body of at most 1 MiB.
            code: body_too_large
    TooMany:
      description: You have reached a rate limit, or another limit of your own
      headers:
        X-RateLimit-Limit: { $ref: "#/components/headers/RateLimit" }
        X-RateLimit-Remaining: { $ref: "#/components/headers/RateLimitRemaining" }
        X-RateLimit-Reset: { $ref: "#/components/headers/RateLimitReset" }
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
    Unavailable:
      description: Parlor is overloaded, is stopping, or cannot reach its database or the issuer of the token
      headers:
        Retry-After: { $ref: "#/components/headers/RetryAfter" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
          example:
            error: Too much is waiting. Try again shortly.
            code: overloaded

  schemas:
    ApiError:
      description: Every error has this shape, a 405 or a 500 too.
      type: object
      required: [error, code]
      properties:
        error:
          description: A sentence for people.
          type: string
        code:
          description: The cause, for programs. A released code never changes.
          type: string
        fields:
          description: With `invalid_input`, what is wrong with each field.
          type: object
          additionalProperties: { type: string }
        retry_after:
          description: Seconds to wait before trying again, when that is known.
          type: integer
          format: int64
