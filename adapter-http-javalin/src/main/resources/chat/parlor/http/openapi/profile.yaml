paths:
  /me:
    get:
      operationId: getMe
      tags: [users]
      summary: Get your own profile
      responses:
        "200":
          description: You
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OwnUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "503": { $ref: "#/components/responses/Unavailable" }
    patch:
      operationId: updateMe
      tags: [users]
      summary: Change your profile, privacy or email
      description: >-
        Makes all the changes or none. A new `email` needs `current_password`, and is verified anew.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ProfileUpdate" }
      responses:
        "200":
          description: You
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OwnUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      operationId: deleteMe
      tags: [users]
      summary: Delete yourself
      description: >-
        Erases your profile, account, message text and files. Your rooms are handed on.
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SelfDeletion" }
      responses:
        "204":
          description: You are gone
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    Circle:
      description: Whom a privacy setting admits. `contacts` are those on your list.
      type: string
      enum: [everyone, contacts, nobody]
    Privacy:
      type: object
      required: [direct_messages, last_seen, avatar, invites]
      properties:
        direct_messages: { $ref: "#/components/schemas/Circle" }
        last_seen: { $ref: "#/components/schemas/Circle" }
        avatar: { $ref: "#/components/schemas/Circle" }
        invites: { $ref: "#/components/schemas/Circle" }
    PrivacyUpdate:
      type: object
      properties:
        direct_messages: { $ref: "#/components/schemas/Circle" }
        last_seen: { $ref: "#/components/schemas/Circle" }
        avatar: { $ref: "#/components/schemas/Circle" }
        invites: { $ref: "#/components/schemas/Circle" }
    ProfileUpdate:
      description: A field that is left out stays as it is, and `null` clears.
      type: object
      properties:
        username: { type: string, minLength: 2, maxLength: 32 }
        display_name: { type: string, minLength: 1, maxLength: 64 }
        bio: { type: string, maxLength: 1000, nullable: true }
        avatar_url: { type: string, maxLength: 2048, nullable: true }
        privacy: { $ref: "#/components/schemas/PrivacyUpdate" }
        email: { type: string, maxLength: 254 }
        current_password: { type: string, format: password }
    SelfDeletion:
      description: The password is required of a user who has an account.
      type: object
      properties:
        password: { type: string, format: password }
