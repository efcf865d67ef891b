paths:
  /me/contacts:
    get:
      operationId: listContacts
      tags: [users]
      summary: List your contacts
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Users, by username
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: addContactByEmail
      tags: [users]
      summary: Make the user with an email your contact
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewContact" }
      responses:
        "201":
          description: The contact
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/contacts/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    put:
      operationId: addContact
      tags: [users]
      summary: Make a user your contact
      description: >-
        Your `contacts` privacy settings then admit them. They are not told.
      responses:
        "204":
          description: They are your contact
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: removeContact
      tags: [users]
      summary: Take a user off your contacts
      responses:
        "204":
          description: They are not your contact
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/blocks:
    get:
      operationId: listBlocks
      tags: [users]
      summary: List those whom you have blocked
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Users, by username
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/blocks/{user_id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    put:
      operationId: blockUser
      tags: [users]
      summary: Block a user
      description: >-
        Stops direct messages, typing and invitations both ways, and hides your presence from them.
      responses:
        "204":
          description: They are blocked
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: unblockUser
      tags: [users]
      summary: Unblock a user
      responses:
        "204":
          description: They are not blocked
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    NewContact:
      type: object
      required: [email]
      properties:
        email: { type: string, maxLength: 254, example: ada@example.com }
