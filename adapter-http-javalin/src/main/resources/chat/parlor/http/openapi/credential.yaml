paths:
  /me/password:
    put:
      operationId: changePassword
      tags: [accounts]
      summary: Change your password
      description: >-
        Every other login ends. A wrong current password is 403 `wrong_password`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PasswordChange" }
      responses:
        "204":
          description: The password is changed
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/verify-email:
    post:
      operationId: verifyEmail
      tags: [accounts]
      summary: Verify an email address
      description: >-
        A token works once, within 24 hours. Any other is 400 `invalid_mail_token`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/MailToken" }
      responses:
        "204":
          description: The address is verified
        "400": { $ref: "#/components/responses/Invalid" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/resend-verification:
    post:
      operationId: resendVerification
      tags: [accounts]
      summary: Ask for a new link to verify an email address
      description: >-
        The answer is the same whether or not the address has an account.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailAddress" }
      responses:
        "204":
          description: A link is mailed, if one is needed
        "400": { $ref: "#/components/responses/Invalid" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/forgot-password:
    post:
      operationId: forgotPassword
      tags: [accounts]
      summary: Ask for a link to reset a password
      description: >-
        The answer is the same whether or not the address has an account.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/EmailAddress" }
      responses:
        "204":
          description: A link is mailed, if there is such an account
        "400": { $ref: "#/components/responses/Invalid" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /auth/reset-password:
    post:
      operationId: resetPassword
      tags: [accounts]
      summary: Set a new password with a mailed token
      description: >-
        Every login ends, and a second factor stays. A token works once, within 30 minutes. Any
        other is 400 `invalid_mail_token`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/PasswordReset" }
      responses:
        "204":
          description: The password is changed
        "400": { $ref: "#/components/responses/Invalid" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    PasswordChange:
      type: object
      required: [current_password, new_password]
      properties:
        current_password: { type: string, format: password }
        new_password: { type: string, format: password, maxLength: 256 }
    PasswordReset:
      type: object
      required: [token, new_password]
      properties:
        token: { type: string }
        new_password: { type: string, format: password, maxLength: 256 }
    MailToken:
      type: object
      required: [token]
      properties:
        token:
          description: What follows `token=` in the mailed link.
          type: string
    EmailAddress:
      type: object
      required: [email]
      properties:
        email: { type: string, example: ada@example.com }
