tags:
  - name: Authentication
    description: Accounts, and sessions of 24 hours.

paths:
  /api/v1/auth/register:
    post:
      tags: [Authentication]
      operationId: register
      summary: Make an account, and sign in
      description: |
        A 400 is `username_invalid`, `email_invalid` or `password_too_weak`, and a 409 `username_taken`
        or `email_taken`. Where the server requires a verified email, the account is made and the answer
        is 403 `email_not_verified`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [username, email, password]
              properties:
                username: { type: string, minLength: 3, maxLength: 32, pattern: '^[A-Za-z0-9_]+$' }
                email: { type: string, format: email, maxLength: 254 }
                password: { type: string, format: password, minLength: 8, maxLength: 256 }
      responses:
        '201': { $ref: '#/components/responses/SignedIn' }
        '400': { $ref: '#/components/responses/Invalid' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/login:
    post:
      tags: [Authentication]
      operationId: login
      summary: Sign in
      description: |
        A 401 is `invalid_credentials`, `otp_required` or `invalid_otp`. A 403 is `account_locked`,
        `account_banned` or `email_not_verified`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [identifier, password]
              properties:
                identifier: { type: string, maxLength: 254, description: A username or an email. }
                password: { type: string, format: password }
                otp_code: { type: string, description: For an account with a second factor. }
                recovery_code: { type: string, description: In place of `otp_code`. }
      responses:
        '200': { $ref: '#/components/responses/SignedIn' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/logout:
    post:
      tags: [Authentication]
      operationId: logout
      summary: End this session, with all its tokens
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/refresh:
    post:
      tags: [Authentication]
      operationId: refresh
      summary: Prolong this session, and get a new token
      description: |
        A token that another API issued, or that is older than the password, is 401 `not_renewable`.
      responses:
        '200':
          description: A token for the next 24 hours.
          content:
            application/json:
              schema:
                type: object
                required: [token, expires_at]
                properties:
                  token: { type: string }
                  expires_at: { $ref: '#/components/schemas/Time' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/NotFound' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/change-password:
    post:
      tags: [Authentication]
      operationId: changePassword
      summary: Change the password, and end all other sessions
      description: |
        A 403 is `wrong_password`, `account_locked` or `no_account`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [current_password, new_password]
              properties:
                current_password: { type: string, format: password }
                new_password: { type: string, format: password, minLength: 8, maxLength: 256 }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '400': { $ref: '#/components/responses/Invalid' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  responses:
    SignedIn:
      description: Signed in. The token lasts as long as the session.
      content:
        application/json:
          schema:
            type: object
            required: [user, session, token]
            properties:
              user: { $ref: '#/components/schemas/OwnUser' }
              session: { $ref: '#/components/schemas/Session' }
              token: { type: string }
  schemas:
    Session:
      type: object
      required: [id, expires_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        expires_at: { $ref: '#/components/schemas/Time' }
