tags:
  - name: Authentication

paths:
  /auth/auth/login:
    post:
      tags: [Authentication]
      operationId: login
      summary: Sign in
      description: An account with a second factor also needs one of the two codes, or is refused as `otp_required`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties:
                email: { type: string, format: email, maxLength: 254 }
                password: { type: string, format: password, minLength: 1 }
                otp_code: { type: string }
                recovery_code: { type: string }
      responses:
        '200':
          description: The user, and the tokens of a new login.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Login' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /auth/auth/logout:
    post:
      tags: [Authentication]
      operationId: logout
      summary: End this login
      description: Both of its tokens are refused from now on. Any body is ignored.
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Login:
      type: object
      required: [user_id, username, email, role, image_path, access_token, refresh_token]
      properties:
        user_id: { $ref: '#/components/schemas/Id' }
        username: { type: string }
        email: { type: string }
        role: { type: string, enum: [user, admin] }
        image_path: { type: string, nullable: true }
        access_token: { type: string, description: It lasts 15 minutes. }
        refresh_token: { type: string, description: For the native API's `POST /api/v1/auth/refresh`. }
