tags:
  - { name: search, description: "Finding users, rooms and messages" }

paths:
  /search:
    get:
      operationId: search
      tags: [search]
      summary: Find users, rooms and messages
      description: |
        A message matches if each word of `q` begins one of its words. In a script without spaces,
        such as Chinese, the word may be anywhere. Users and rooms match if one of their names, or a
        room's description, contains `q`.

        `limit` applies to each list. The `Link` header leads to the next page of messages. On those
        pages, and with `conversation_id`, `users` and `rooms` are empty.
      parameters:
        - name: q
          in: query
          required: true
          description: Plain text. Case and accents do not count.
          schema: { type: string, minLength: 1, maxLength: 200 }
        - name: conversation_id
          in: query
          description: Search only the messages of this conversation.
          schema: { type: string, format: uuid }
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: What was found
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SearchResults" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    SearchResults:
      type: object
      required: [users, rooms, messages]
      properties:
        users:
          description: By username.
          type: array
          items: { $ref: "#/components/schemas/User" }
        rooms:
          description: Public ones, and private ones that you are in. Oldest first.
          type: array
          items: { $ref: "#/components/schemas/Room" }
        messages:
          description: Of the conversations that you are in. Newest first.
          type: array
          items: { $ref: "#/components/schemas/Message" }
