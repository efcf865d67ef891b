tags:
  - name: Media

paths:
  /api/v1/media/upload-url:
    post:
      tags: [Media]
      operationId: beginUpload
      summary: Get a URL to upload a file to
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [file_name, file_type, file_size]
              properties:
                file_name: { type: string, maxLength: 255 }
                file_type: { $ref: '#/components/schemas/FileType' }
                file_size: { type: integer, format: int64, minimum: 1 }
      responses:
        '200':
          description: "Where to PUT the bytes, with no bearer token."
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Upload' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/media/attachments:
    post:
      tags: [Media]
      operationId: attachFile
      summary: Attach your upload to your message
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message_id, file_url, file_type, file_size]
              properties:
                message_id: { $ref: '#/components/schemas/Id' }
                file_url: { type: string, description: As the upload gave it. }
                file_type: { $ref: '#/components/schemas/FileType' }
                file_size: { type: integer, format: int64, minimum: 1 }
                waveform_points: { $ref: '#/components/schemas/Waveform', nullable: true }
      responses:
        '200':
          description: The attachment.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Attachment' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

  /api/v1/media/chats/{chat_id}/attachments:
    get:
      tags: [Media]
      operationId: listAttachments
      summary: List the attachments of a chat
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 200, default: 100 }
        - name: before_id
          in: query
          description: Keeps the attachments with lower ids.
          schema: { type: integer, format: int64, minimum: 0 }
      responses:
        '200':
          description: The last attached first.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/ChatAttachment' } }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/Invalid' }
        '503': { $ref: '#/components/responses/Unavailable' }

components:
  schemas:
    FileType:
      type: string
      enum: [image/jpeg, image/png, image/webp, video/mp4, video/webm, audio/mpeg, audio/ogg, audio/webm,
        audio/wav, application/pdf, application/zip, text/plain]
    Upload:
      type: object
      required: [upload_url, file_url, object_key, expires_in, required_headers]
      properties:
        upload_url: { type: string }
        file_url: { type: string, description: Names the upload in an attachment or an avatar. }
        object_key: { type: string }
        expires_in: { type: integer }
        required_headers: { type: object, additionalProperties: { type: string } }
    Attachment:
      type: object
      required: [id, message_id, file_url, file_type, file_size, waveform_points]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        message_id: { $ref: '#/components/schemas/Id' }
        file_url: { type: string, description: Gives the bytes for 15 minutes. }
        file_type: { $ref: '#/components/schemas/FileType' }
        file_size: { type: integer, format: int64 }
        waveform_points: { $ref: '#/components/schemas/Waveform', nullable: true }
    ChatAttachment:
      type: object
      required: [id, message_id, file_url, file_type, file_size, sender_id, message_type, message_created_at]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        message_id: { $ref: '#/components/schemas/Id' }
        file_url: { type: string, description: Gives the bytes for 15 minutes. }
        file_type: { $ref: '#/components/schemas/FileType' }
        file_size: { type: integer, format: int64 }
        sender_id: { $ref: '#/components/schemas/Id' }
        message_type: { $ref: '#/components/schemas/MessageType' }
        message_created_at: { $ref: '#/components/schemas/Time' }
