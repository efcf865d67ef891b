tags:
  - name: Users

paths:
  /api/v1/users/me:
    get:
      tags: [Users]
      operationId: getOwnUser
      summary: Read your profile
      responses:
        '200':
          description: You.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/profile:
    put:
      tags: [Users]
      operationId: updateProfile
      summary: Change your profile and privacy
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string, maxLength: 64, nullable: true }
                username: { type: string, pattern: '^[A-Za-z0-9_.-]{2,32}$', nullable: true }
                bio: { type: string, maxLength: 1000, nullable: true, description: Null clears it. }
                avatar_url: { type: string, maxLength: 2048, nullable: true, description: "Any URL, or the file_url of an image that you uploaded. Null clears it." }
                allow_private_messages: { type: boolean, nullable: true, description: privacy_private_messages wins over it unless this is false and that is unchanged. }
                privacy_private_messages: { $ref: '#/components/schemas/Circle', nullable: true }
                privacy_last_seen: { $ref: '#/components/schemas/Circle', nullable: true }
                privacy_avatar: { $ref: '#/components/schemas/Circle', nullable: true }
                privacy_group_invites: { $ref: '#/components/schemas/Circle', nullable: true }
      responses:
        '200':
          description: You as you now are.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/contacts:
    get:
      tags: [Users]
      operationId: listContacts
      summary: List your contacts
      responses:
        '200':
          description: In order of username.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/BriefUser' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/contacts/by-email:
    post:
      tags: [Users]
      operationId: addContactByEmail
      summary: Add a contact by email
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: { type: string, format: email, maxLength: 254 }
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/blocked:
    get:
      tags: [Users]
      operationId: listBlocked
      summary: List those whom you have blocked
      responses:
        '200':
          description: In order of username.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/BriefUser' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/{user_id}:
    get:
      tags: [Users]
      operationId: getUser
      summary: Read a profile
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '200':
          description: The user.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/{user_id}/contacts:
    post:
      tags: [Users]
      operationId: addContact
      summary: Add a contact
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Users]
      operationId: removeContact
      summary: Remove a contact
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/users/{user_id}/block:
    post:
      tags: [Users]
      operationId: block
      summary: Block a user
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Users]
      operationId: unblock
      summary: Unblock a user
      parameters:
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    BriefUser:
      type: object
      required: [id, name, username, email, avatar_url]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { type: string }
        username: { type: string }
        email: { type: string, nullable: true, description: Only for the user and for administrators. }
        avatar_url: { type: string, nullable: true }
    User:
      description: "Another user's settings are null. So is their account, except to an administrator."
      type: object
      required: [id, name, username, email, avatar_url, bio, email_verified, twofa_enabled,
        allow_private_messages, privacy_private_messages, privacy_last_seen, privacy_avatar,
        privacy_group_invites, created_at, updated_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { type: string }
        username: { type: string }
        email: { type: string, nullable: true, description: Only for the user and for administrators. }
        avatar_url: { type: string, nullable: true }
        bio: { type: string, nullable: true }
        email_verified: { type: boolean, nullable: true }
        twofa_enabled: { type: boolean, nullable: true }
        allow_private_messages: { type: boolean, nullable: true }
        privacy_private_messages: { $ref: '#/components/schemas/Circle', nullable: true }
        privacy_last_seen: { $ref: '#/components/schemas/Circle', nullable: true }
        privacy_avatar: { $ref: '#/components/schemas/Circle', nullable: true }
        privacy_group_invites: { $ref: '#/components/schemas/Circle', nullable: true }
        created_at: { $ref: '#/components/schemas/Time' }
        updated_at: { $ref: '#/components/schemas/Time' }
