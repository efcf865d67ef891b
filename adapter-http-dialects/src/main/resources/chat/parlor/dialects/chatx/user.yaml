tags:
  - name: Users
    description: For administrators.

paths:
  /auth/users:
    post:
      tags: [Users]
      operationId: createUser
      summary: Make a user
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, username, password]
              properties:
                email: { type: string, format: email }
                username: { type: string, pattern: '^[A-Za-z0-9_]{3,30}$' }
                password: { type: string, format: password, minLength: 8 }
      responses:
        '201':
          description: The new user.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CreatedUser' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }
    get:
      tags: [Users]
      operationId: listUsers
      summary: List all users, in order of username
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of users.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Users' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /auth/users/{user_id}:
    parameters:
      - { name: user_id, in: path, required: true, schema: { type: integer, format: int64 } }
    get:
      tags: [Users]
      operationId: getUser
      summary: Get a user
      responses:
        '200':
          description: The user.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/User' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Users]
      operationId: deleteUser
      summary: Erase a user and what they wrote
      description: The last administrator cannot be deleted.
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    CreatedUser:
      type: object
      required: [user_id]
      properties:
        user_id: { $ref: '#/components/schemas/Id' }
    User:
      type: object
      required: [user_id, username, email, role, image_path, created_at]
      properties:
        user_id: { $ref: '#/components/schemas/Id' }
        username: { type: string }
        email: { type: string, nullable: true, description: Null for a user with no account here. }
        role: { type: string, enum: [user, admin] }
        image_path: { type: string, nullable: true }
        created_at: { $ref: '#/components/schemas/Time' }
    Users:
      type: object
      required: [users, total, page, limit]
      properties:
        users: { type: array, items: { $ref: '#/components/schemas/User' } }
        total: { type: integer }
        page: { type: integer }
        limit: { type: integer }
