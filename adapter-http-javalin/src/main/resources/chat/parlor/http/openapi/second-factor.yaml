paths:
  /me/2fa/setup:
    post:
      operationId: setUpSecondFactor
      tags: [accounts]
      summary: Get a secret for an authenticator app
      description: >-
        Signing in needs no code until the second factor is enabled.
      responses:
        "200":
          description: A new secret, shown this once
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SecondFactorSetup" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/2fa/enable:
    post:
      operationId: enableSecondFactor
      tags: [accounts]
      summary: Turn the second factor on
      description: >-
        Takes a code from the app. A wrong or used one is 400 `wrong_code`.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SecondFactorCode" }
      responses:
        "200":
          description: The recovery codes, shown this once
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RecoveryCodes" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/2fa/disable:
    post:
      operationId: disableSecondFactor
      tags: [accounts]
      summary: Turn the second factor off
      description: >-
        Takes a code from the app, or a recovery code.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SecondFactorCode" }
      responses:
        "204":
          description: It is off
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /me/2fa/recovery-codes:
    get:
      operationId: countRecoveryCodes
      tags: [accounts]
      summary: Count your unused recovery codes
      responses:
        "200":
          description: How many are left
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RecoveryCodesLeft" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
    post:
      operationId: renewRecoveryCodes
      tags: [accounts]
      summary: Replace your recovery codes
      description: >-
        Takes a code from the app, or a recovery code.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SecondFactorCode" }
      responses:
        "200":
          description: The new recovery codes, shown this once
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RecoveryCodes" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  schemas:
    SecondFactorSetup:
      type: object
      required: [secret, otpauth_url, qr_code]
      properties:
        secret:
          description: In Base32.
          type: string
        otpauth_url:
          description: What an authenticator app reads.
          type: string
        qr_code:
          description: That URL as a QR code, in an SVG image given as a `data:` URL.
          type: string
    SecondFactorCode:
      type: object
      required: [code]
      properties:
        code: { type: string, example: "123456" }
    RecoveryCodes:
      type: object
      required: [codes]
      properties:
        codes: { type: array, items: { type: string, example: K7QMD-2XWNH-R9TBE-4ZAPC-VF6JY } }
    RecoveryCodesLeft:
      type: object
      required: [remaining_codes]
      properties:
        remaining_codes: { type: integer, example: 10 }
