paths:
  /conversations/saved:
    get:
      operationId: getSavedConversation
      tags: [conversations]
      summary: Get or make your saved notes
      responses:
        "200":
          description: A conversation that only you are in
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Conversation" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    delete:
      operationId: removeConversation
      tags: [conversations]
      summary: Take a conversation off your list until its next message
      description: You stay a member, and keep its history.
      responses:
        "204":
          description: It is off your list
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}/preferences:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    patch:
      operationId: updatePreferences
      tags: [conversations]
      summary: Mute, archive or pin a conversation, for yourself
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PreferenceUpdate" }
      responses:
        "200":
          description: The conversation as you now see it
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Conversation" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}/clear:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    post:
      operationId: clearHistory
      tags: [conversations]
      summary: Put all messages so far out of your own sight
      responses:
        "204":
          description: They are out of your sight for good. Nobody else sees a change
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    PreferenceUpdate:
      description: A field that is left out stays as it is.
      type: object
      properties:
        muted:
          description: Only mentions and replies notify. Unread counts go on.
          type: boolean
        archived:
          description: It is listed only when asked for, new messages or not.
          type: boolean
        pinned:
          description: It is at the top of your list.
          type: boolean
      example: { muted: true }
