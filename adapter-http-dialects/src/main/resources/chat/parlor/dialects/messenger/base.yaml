# What all resources share. Each other file here adds its tags, paths and components to this one.
openapi: 3.0.3
info:
  title: Messenger on Parlor
  version: '1.0'
  description: |
    Parlor, served as the Messenger API. Users, chats and messages are those of the native API, and
    their ids are Parlor's stored numbers.

    To try it here: register, log in, and paste the `access_token` under **Authorize**.
servers:
  - url: /dialects/messenger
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
      description: A chat.
      schema: { $ref: '#/components/schemas/Id' }
    UserId:
      name: user_id
      in: path
      required: true
      description: A user.
      schema: { $ref: '#/components/schemas/Id' }
    MessageId:
      name: message_id
      in: path
      required: true
      description: A message.
      schema: { $ref: '#/components/schemas/Id' }
    Id:
      name: id
      in: path
      required: true
      description: "A chat for GET, and a message for PUT and DELETE."
      schema: { $ref: '#/components/schemas/Id' }
    Jti:
      name: jti
      in: path
      required: true
      description: A session.
      schema: { type: string, format: uuid }

  responses:
    Done:
      description: Done. There is no body.
    Notice:
      description: Done.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Notice' }
    Chat:
      description: The chat as it now is.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Chat' }
    BadState:
      description: The second factor is not in the state that this needs.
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
      description: "It does not exist, or the caller may not know that it does."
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
    Invalid:
      description: "The input is wrong, or breaks a rule."
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    TooMany:
      description: A limit is reached. `Retry-After` gives the wait in seconds.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    Unavailable:
      description: "The server is overloaded or stopping, or lacks its database, mail or file storage."
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
    NotReady:
      description: "The database or Redis is down, or the server is stopping."
      content:
        application/json:
          schema: { $ref: '#/components/schemas/NotReady' }

  schemas:
    Id: { type: integer, format: int64, minimum: 1 }
    Time: { type: string, format: date-time }
    Circle: { type: string, enum: [everyone, contacts, nobody] }
    ChatType: { type: string, enum: [private, group, channel] }
    Role: { type: string, enum: [owner, admin, member] }
    MessageType: { type: string, enum: [text, image, video, audio, voice, file, circle_video] }
    Waveform: { type: array, maxItems: 512, items: { type: integer, minimum: 0, maximum: 65535 } }
    Error:
      type: object
      required: [detail]
      properties:
        detail: { type: string, description: The cause as a sentence. }
    Notice:
      type: object
      required: [message]
      properties:
        message: { type: string }
