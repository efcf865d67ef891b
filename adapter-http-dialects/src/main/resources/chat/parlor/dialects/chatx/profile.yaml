tags:
  - name: Profile

paths:
  /auth/users/me:
    get:
      tags: [Profile]
      operationId: getProfile
      summary: Get your own profile
      responses:
        '200':
          description: The profile.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Profile' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /auth/users/me/password:
    put:
      tags: [Profile]
      operationId: changePassword
      summary: Change your password
      description: This ends your other logins. A wrong old password is 403.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [old_password, new_password]
              properties:
                old_password: { type: string, format: password, minLength: 1 }
                new_password: { type: string, format: password, minLength: 8 }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /auth/users/me/image:
    put:
      tags: [Profile]
      operationId: changeImage
      summary: Set the path of your image
      description: The server never fetches it. The avatar URL of an upload must be that of your own.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [image_path]
              properties:
                image_path: { type: string, minLength: 1, maxLength: 2048 }
      responses:
        '200':
          description: The path, as it is stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Image' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Profile:
      type: object
      required: [user_id, username, email, role, image_path]
      properties:
        user_id: { $ref: '#/components/schemas/Id' }
        username: { type: string }
        email: { type: string, nullable: true, description: Null for a user with no account here. }
        role: { type: string, enum: [user, admin] }
        image_path: { type: string, nullable: true }
    Image:
      type: object
      required: [image_path]
      properties:
        image_path: { type: string }
