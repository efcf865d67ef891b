tags:
  - { name: accounts, description: "Signing up, in and out" }

paths:
  /auth/policy:
    get:
      operationId: getAccountPolicy
      tags: [accounts]
      summary: Learn what a sign-in or sign-up form should offer
      security: []
      responses:
        "200":
          description: The server's rules for accounts
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AccountPolicy" }
  /auth/register:
    post:
      operationId: register
      tags: [accounts]
      summary: Create an account
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Registration" }
      responses:
        "201":
          description: The new user
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OwnUser" }
        "400": { $ref: "#/components/responses/Invalid" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/login:
    post:
      operationId: login
      tags: [accounts]
      summary: Begin a login
      description: >-
        After the right password it may answer 403 `email_not_verified`, or 401 `otp_required` or
        `invalid_otp`. Too many wrong passwords or codes give 429 `too_many_attempts`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Credentials" }
      responses:
        "200":
          description: The tokens of the new login
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Login" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/refresh:
    post:
      operationId: refreshAccessToken
      tags: [accounts]
      summary: Get a new access token
      description: The refresh token stays the same, and lasts 30 days from this call.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RefreshToken" }
      responses:
        "200":
          description: A new access token
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AccessToken" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/logout:
    post:
      operationId: logout
      tags: [accounts]
      summary: End a login
      description: Its refresh token, access tokens and sockets all stop working.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/RefreshToken" }
      responses:
        "204":
          description: The login has ended, or there was none
        "400": { $ref: "#/components/responses/Invalid" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    AccountPolicy:
      type: object
      required: [local_accounts, open_registration, password_min_length, require_verified_email]
      properties:
        local_accounts:
          description: Whether users can have a password here. If not, they sign in elsewhere.
          type: boolean
        open_registration: { type: boolean }
        password_min_length:
          description: Null if there are no accounts.
          type: integer
          nullable: true
        require_verified_email:
          description: Whether signing in needs a verified email.
          type: boolean
    Registration:
      type: object
      required: [username, email, password]
      properties:
        username:
          description: >-
            2 to 32 ASCII letters, digits, `_`, `.` or `-`. Trimmed, and unique ignoring case.
          type: string
          example: ada
        email:
          description: Trimmed, and unique ignoring case.
          type: string
          example: ada@example.com
        password:
          description: At least 8 characters, unless the server is set otherwise.
          type: string
          format: password
          maxLength: 256
          example: correct horse battery
        display_name:
          description: The username, if absent.
          type: string
          nullable: true
          maxLength: 64
          example: Ada
    Credentials:
      description: Give `email` or `username`. With both, `email` counts.
      type: object
      required: [password]
      properties:
        email: { type: string, nullable: true }
        username: { type: string, nullable: true }
        password: { type: string, format: password }
        otp_code:
          description: From the authenticator app, if the account has a second factor.
          type: string
          nullable: true
        recovery_code:
          description: In place of `otp_code`. With both, `otp_code` counts.
          type: string
          nullable: true
      example: { email: ada@example.com, password: correct horse battery }
    RefreshToken:
      type: object
      required: [refresh_token]
      properties:
        refresh_token: { type: string }
    Login:
      type: object
      required: [access_token, refresh_token, expires_in, user]
      properties:
        access_token: { type: string }
        refresh_token: { type: string }
        expires_in:
          description: Seconds for which the access token lasts.
          type: integer
          format: int64
          example: 900
        user: { $ref: "#/components/schemas/OwnUser" }
    AccessToken:
      type: object
      required: [access_token, expires_in]
      properties:
        access_token: { type: string }
        expires_in:
          description: Seconds for which the access token lasts.
          type: integer
          format: int64
          example: 900
    OwnUser:
      description: The caller's profile, which alone has an email.
      type: object
      required:
        [id, username, display_name, avatar_url, bio, role, deleted, privacy, email, email_verified,
         pending_email, twofa_enabled, created_at, updated_at]
      properties:
        id: { type: string, format: uuid }
        username: { type: string, example: ada }
        display_name: { type: string, example: Ada }
        avatar_url: { type: string, nullable: true }
        bio: { type: string, nullable: true }
        deleted: { type: boolean }
        privacy: { $ref: "#/components/schemas/Privacy" }
        role: { $ref: "#/components/schemas/SiteRole" }
        email: { type: string, nullable: true, example: ada@example.com }
        email_verified: { type: boolean }
        pending_email:
          description: An address that takes the place of `email` once it is verified.
          type: string
          nullable: true
        twofa_enabled: { type: boolean }
        created_at: { type: string, format: date-time }
        updated_at: { type: string, format: date-time }
