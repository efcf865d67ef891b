tags:
  - { name: files, description: "Uploads, attachments and avatars" }

paths:
  /uploads:
    post:
      operationId: beginUpload
      tags: [files]
      summary: Begin an upload
      description: >-
        Then `PUT` the bytes to `upload_url`, with `required_headers` and no bearer token. An
        upload that is not attached or made an avatar within a day is erased.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewUpload" }
      responses:
        "201":
          description: Where the bytes go
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Upload" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /uploads/{upload_id}/content:
    put:
      operationId: sendUploadBytes
      tags: [files]
      summary: Send an upload's bytes
      description: >-
        What `upload_url` names, unless files are kept in S3. Once bytes are accepted, the same
        ones again change nothing and others are 409.
      security: []
      parameters:
        - { name: upload_id, in: path, required: true, schema: { type: string, format: uuid } }
        - $ref: "#/components/parameters/FileToken"
      requestBody:
        required: true
        content:
          "*/*":
            schema: { type: string, format: binary }
      responses:
        "200":
          description: The bytes are of the declared size and type, and on disk
        "400": { $ref: "#/components/responses/Invalid" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/TooManyUploads" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /messages/{message_id}/attachments:
    parameters:
      - $ref: "#/components/parameters/MessageId"
    post:
      operationId: addAttachments
      tags: [files]
      summary: Add your uploads to your own message
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewAttachments" }
      responses:
        "200":
          description: The message as it is now
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Message" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /attachments/{attachment_id}:
    parameters:
      - $ref: "#/components/parameters/AttachmentId"
    get:
      operationId: getAttachment
      tags: [files]
      summary: Get an attachment, with a new link
      responses:
        "200":
          description: The attachment
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SharedFile" }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /attachments/{attachment_id}/content:
    parameters:
      - $ref: "#/components/parameters/AttachmentId"
    get:
      operationId: getAttachmentBytes
      tags: [files]
      summary: Fetch an attachment's bytes
      description: What an attachment's `url` names, unless files are kept in S3.
      security: []
      parameters:
        - $ref: "#/components/parameters/FileToken"
        - $ref: "#/components/parameters/Range"
      responses:
        "200": { $ref: "#/components/responses/FileBytes" }
        "206": { $ref: "#/components/responses/FileBytes" }
        "400": { $ref: "#/components/responses/Invalid" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "416": { $ref: "#/components/responses/RangePastTheEnd" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /conversations/{conversation_id}/attachments:
    parameters:
      - $ref: "#/components/parameters/ConversationId"
    get:
      operationId: listAttachments
      tags: [files]
      summary: List a conversation's attachments
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: Those of the messages that you can see, the last attached first
          headers:
            Link: { $ref: "#/components/headers/Link" }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/SharedFile" } }
        "400": { $ref: "#/components/responses/Invalid" }
        "401": { $ref: "#/components/responses/Unauthenticated" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /avatars/{key}:
    get:
      operationId: getAvatar
      tags: [files]
      summary: Fetch an uploaded avatar
      description: What an upload's `avatar_url` names. It is 404 unless the image is in use.
      security: []
      parameters:
        - { name: key, in: path, required: true, schema: { type: string } }
        - $ref: "#/components/parameters/Range"
      responses:
        "200": { $ref: "#/components/responses/FileBytes" }
        "206": { $ref: "#/components/responses/FileBytes" }
        "400": { $ref: "#/components/responses/Invalid" }
        "404": { $ref: "#/components/responses/NotFound" }
        "416": { $ref: "#/components/responses/RangePastTheEnd" }
        "503": { $ref: "#/components/responses/Unavailable" }

components:
  parameters:
    AttachmentId:
      name: attachment_id
      in: path
      required: true
      schema: { type: string, format: uuid }
    FileToken:
      name: token
      in: query
      required: true
      description: Part of the URL that you were given.
      schema: { type: string }
    Range:
      name: Range
      in: header
      description: One range of bytes, such as `bytes=0-1023`.
      schema: { type: string }

  responses:
    FileBytes:
      description: The file, or the range that was asked for, with the type that it was checked to be
      content:
        "*/*":
          schema: { type: string, format: binary }
    RangePastTheEnd:
      description: The range starts past the end of the file
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }
    TooManyUploads:
      description: Sixteen of this user's uploads are under way. Try again after `Retry-After`
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiError" }

  schemas:
    NewUpload:
      type: object
      required: [file_name, content_type, size]
      properties:
        file_name: { type: string, minLength: 1, maxLength: 255, example: notes.txt }
        content_type:
          description: >-
            `image/jpeg`, `image/png`, `image/webp`, `video/mp4`, `video/webm`, `audio/mpeg`,
            `audio/ogg`, `audio/webm`, `audio/wav`, `application/pdf`, `application/zip` or
            `text/plain`. Parameters are dropped.
          type: string
          example: text/plain
        size:
          description: The exact number of bytes. At most 50 MiB, unless the server is set otherwise.
          type: integer
          format: int64
          minimum: 1
          example: 5
        waveform: { $ref: "#/components/schemas/Waveform" }
    Waveform:
      description: Points from which to draw a recording.
      type: array
      nullable: true
      maxItems: 512
      items: { type: integer, minimum: 0, maximum: 65535 }
    Upload:
      type: object
      required: [id, upload_url, required_headers, expires_in, avatar_url]
      properties:
        id:
          description: For `attachment_ids`. It becomes the attachment's id.
          type: string
          format: uuid
        upload_url: { type: string }
        required_headers:
          type: object
          additionalProperties: { type: string }
          example: { Content-Type: text/plain }
        expires_in:
          description: For how many seconds `upload_url` works.
          type: integer
        avatar_url:
          description: For an image, what to set as a room's `avatar_url`.
          type: string
          nullable: true
    NewAttachments:
      type: object
      required: [attachment_ids]
      properties:
        attachment_ids:
          type: array
          minItems: 1
          maxItems: 20
          items: { type: string, format: uuid }
    Attachment:
      type: object
      required: [id, file_name, content_type, size, waveform]
      properties:
        id: { type: string, format: uuid }
        file_name: { type: string }
        content_type: { type: string }
        size: { type: integer, format: int64 }
        waveform: { $ref: "#/components/schemas/Waveform" }
    SharedFile:
      type: object
      required:
        [id, file_name, content_type, size, waveform, message_id, conversation_id, sender_id,
         created_at, url, expires_in]
      properties:
        id: { type: string, format: uuid }
        file_name: { type: string }
        content_type: { type: string }
        size: { type: integer, format: int64 }
        waveform: { $ref: "#/components/schemas/Waveform" }
        message_id: { type: string, format: uuid }
        conversation_id: { type: string, format: uuid }
        sender_id: { type: string, format: uuid }
        created_at:
          description: When its message was sent.
          type: string
          format: date-time
        url:
          description: Gives the bytes to whoever has it, with no bearer token.
          type: string
        expires_in:
          description: For how many seconds `url` works.
          type: integer
