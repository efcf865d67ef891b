tags:
  - name: Members

paths:
  /api/v1/chats/{chat_id}/members:
    get:
      tags: [Members]
      operationId: listMembers
      summary: List the members
      description: >-
        In a channel, only for its owner and admins.
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200':
          description: In the order of joining.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Member' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    post:
      tags: [Members]
      operationId: addMember
      summary: Add a member
      parameters:
        - $ref: '#/components/parameters/ChatId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_id]
              properties:
                user_id: { $ref: '#/components/schemas/Id' }
      responses:
        '201':
          description: The new member.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Member' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/members/{user_id}/role:
    patch:
      tags: [Members]
      operationId: setRole
      summary: Change a role
      description: >-
        For the owner, who hands the chat on with `owner` and is then an admin.
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - $ref: '#/components/parameters/UserId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [role]
              properties:
                role: { $ref: '#/components/schemas/Role' }
      responses:
        '200':
          description: The member.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Member' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/members/{user_id}:
    delete:
      tags: [Members]
      operationId: removeMember
      summary: Remove a member of a lower role
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/bans/{user_id}:
    post:
      tags: [Members]
      operationId: ban
      summary: "Ban a user, and remove them if they are a member"
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }
    delete:
      tags: [Members]
      operationId: unban
      summary: Lift a ban
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - $ref: '#/components/parameters/UserId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/join:
    post:
      tags: [Members]
      operationId: joinChat
      summary: Join a public group or channel
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/leave:
    post:
      tags: [Members]
      operationId: leaveChat
      summary: Leave a group or a channel
      description: >-
        The owner must hand it on first.
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '204': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/{chat_id}/invite-link:
    post:
      tags: [Members]
      operationId: createInviteLink
      summary: Make an invite link
      parameters:
        - $ref: '#/components/parameters/ChatId'
      responses:
        '200':
          description: A new link.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InviteLink' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/chats/join-by-invite:
    post:
      tags: [Members]
      operationId: joinByInvite
      summary: Join with the token of an invite link
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: { type: string, maxLength: 256 }
      responses:
        '200': { $ref: '#/components/responses/Chat' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    Member:
      type: object
      required: [id, user_id, role, joined_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        user_id: { $ref: '#/components/schemas/Id' }
        role: { $ref: '#/components/schemas/Role' }
        joined_at: { $ref: '#/components/schemas/Time' }
    InviteLink:
      type: object
      required: [chat_id, token, invite_url]
      properties:
        chat_id: { $ref: '#/components/schemas/Id' }
        token: { type: string }
        invite_url: { type: string }
