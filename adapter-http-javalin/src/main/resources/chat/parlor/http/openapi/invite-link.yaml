paths:
  /rooms/{room_id}/invite-links:
    parameters:
      - $ref: "#/components/parameters/RoomId"
    post:
      operationId: createInviteLink
      tags: [invitations]
      summary: Make an invite link
      description: For the owner and admins. With no body, the link works until it is revoked.
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewInviteLink" }
      responses:
        "201":
          description: The new link
          content:
            application/json:
              schema: { $ref: "#/components/schemas/InviteLink" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      operationId: listInviteLinks
      tags: [invitations]
      summary: List a room's invite links
      description: For the owner and admins.
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: >-
            Links that are not revoked, newest first. Expired and used-up ones are among them
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/InviteLink" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/{room_id}/invite-links/{link_id}:
    parameters:
      - $ref: "#/components/parameters/RoomId"
      - $ref: "#/components/parameters/LinkId"
    delete:
      operationId: revokeInviteLink
      tags: [invitations]
      summary: Revoke an invite link
      description: For the owner and admins.
      responses:
        "204":
          description: It lets nobody in
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /rooms/join-by-link:
    post:
      operationId: joinByLink
      tags: [invitations]
      summary: Join the room that a link leads to
      description: For a member it changes nothing, and is not a use.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/LinkToken" }
      responses:
        "200":
          description: The room, which you are now in
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Room" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    LinkId:
      name: link_id
      in: path
      required: true
      schema: { type: string, format: uuid }

  schemas:
    NewInviteLink:
      description: Give `expires_at` or `expires_in`, or neither.
      type: object
      properties:
        expires_at: { type: string, format: date-time, nullable: true }
        expires_in:
          description: Seconds from now.
          type: integer
          format: int64
          nullable: true
          minimum: 1
        max_uses: { type: integer, nullable: true, minimum: 1 }
      example: { expires_in: 86400, max_uses: 10 }
    LinkToken:
      type: object
      required: [token]
      properties:
        token: { type: string }
    InviteLink:
      type: object
      required: [id, room_id, token, url, created_by, created_at, expires_at, max_uses, uses]
      properties:
        id: { type: string, format: uuid }
        room_id: { type: string, format: uuid }
        token:
          description: The secret. Whoever holds it may join.
          type: string
        url:
          description: The server's public URL, then `/#/join?token=` and the token.
          type: string
        created_by: { type: string, format: uuid }
        created_at: { type: string, format: date-time }
        expires_at: { type: string, format: date-time, nullable: true }
        max_uses: { type: integer, nullable: true }
        uses:
          description: How many it has let in.
          type: integer
