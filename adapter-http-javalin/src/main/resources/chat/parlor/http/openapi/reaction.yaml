paths:
  /messages/{message_id}/reactions:
    parameters:
      - $ref: "#/components/parameters/MessageId"
    get:
      operationId: listReactions
      tags: [messages]
      summary: List a message's reactions
      responses:
        "200":
          description: All of them, which are at most 100, in the order of first use
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/OwnReaction" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /messages/{message_id}/reactions/{emoji}:
    parameters:
      - $ref: "#/components/parameters/MessageId"
      - $ref: "#/components/parameters/Emoji"
    put:
      operationId: addReaction
      tags: [messages]
      summary: React to a message
      responses:
        "204":
          description: Your reaction is on it
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: removeReaction
      tags: [messages]
      summary: Take your reaction back
      responses:
        "204":
          description: Your reaction is not on it
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    Emoji:
      name: emoji
      in: path
      required: true
      description: One emoji, of any sequence, percent-encoded as UTF-8.
      schema: { type: string }

  schemas:
    Reaction:
      type: object
      required: [emoji, count]
      properties:
        emoji: { type: string }
        count: { type: integer }
    OwnReaction:
      type: object
      required: [emoji, count, reacted]
      properties:
        emoji: { type: string }
        count: { type: integer }
        reacted:
          description: Whether you are among them.
          type: boolean
