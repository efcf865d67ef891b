tags:
  - name: Second factor

paths:
  /api/v1/auth/2fa/setup:
    post:
      tags: [Second factor]
      operationId: setUpSecondFactor
      summary: Make a secret for an authenticator app
      responses:
        '200':
          description: The secret.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SecondFactorSetup' }
        '400': { $ref: '#/components/responses/BadState' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/2fa/enable:
    post:
      tags: [Second factor]
      operationId: enableSecondFactor
      summary: Turn 2FA on
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code]
              properties:
                code: { type: string, description: A one-time code. }
      responses:
        '200': { $ref: '#/components/responses/Notice' }
        '400': { $ref: '#/components/responses/BadState' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/2fa/disable:
    post:
      tags: [Second factor]
      operationId: disableSecondFactor
      summary: Turn 2FA off
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code]
              properties:
                code: { type: string, description: A one-time code or a recovery code. }
      responses:
        '200': { $ref: '#/components/responses/Notice' }
        '400': { $ref: '#/components/responses/BadState' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/2fa/recovery-codes/regenerate:
    post:
      tags: [Second factor]
      operationId: regenerateRecoveryCodes
      summary: Replace the recovery codes
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code]
              properties:
                code: { type: string, description: A one-time code or a recovery code. }
      responses:
        '200':
          description: The new codes. They are not shown again.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RecoveryCodes' }
        '400': { $ref: '#/components/responses/BadState' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/auth/2fa/recovery-codes/status:
    get:
      tags: [Second factor]
      operationId: countRecoveryCodes
      summary: Count the recovery codes that are left
      responses:
        '200':
          description: The count.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RemainingCodes' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    SecondFactorSetup:
      type: object
      required: [secret, otpauth_url]
      properties:
        secret: { type: string }
        otpauth_url: { type: string }
    RecoveryCodes:
      type: object
      required: [codes]
      properties:
        codes: { type: array, items: { type: string } }
    RemainingCodes:
      type: object
      required: [remaining_codes]
      properties:
        remaining_codes: { type: integer }
