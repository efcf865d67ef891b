// The API's shapes, with its own field names. The OpenAPI document at /docs describes each in full.

/**
 * @typedef {object} User
 * @property {string} id
 * @property {string} username
 * @property {string} display_name
 * @property {string | null} avatar_url
 * @property {string | null} [bio]
 * @property {"user" | "admin"} [role]
 * @property {boolean} [deleted]
 * @property {boolean} [online]
 * @property {string | null} [last_seen]
 */

/** @typedef {"everyone" | "contacts" | "nobody"} Audience */
/** @typedef {Record<"direct_messages" | "last_seen" | "avatar" | "invites", Audience>} Privacy */

/**
 * @typedef {object} Account What only its owner sees of a user.
 * @property {string | null} email
 * @property {boolean} email_verified
 * @property {string | null} pending_email
 * @property {boolean} twofa_enabled
 * @property {Privacy} privacy
 */

/** @typedef {User & Account} OwnUser */
/** @typedef {"owner" | "admin" | "member"} Role */
/** @typedef {{read_seq: number, delivered_seq: number}} Markers */

/**
 * @typedef {object} Attachment
 * @property {string} id
 * @property {string} file_name
 * @property {string} content_type
 * @property {number} size
 */

/**
 * @typedef {object} Message
 * @property {string} id
 * @property {string} conversation_id
 * @property {number} seq Its place in the conversation.
 * @property {number} rev Of two copies, the higher wins.
 * @property {string} sender_id
 * @property {string | null} client_id
 * @property {string} content
 * @property {Attachment[]} attachments
 * @property {string | null} reply_to_id
 * @property {{message_id: string, sender_id: string} | null} forwarded_from
 * @property {string[]} mentions
 * @property {{emoji: string, count: number}[]} reactions
 * @property {string[]} [my_reactions] Not in events: ask `Chat.myReactions`.
 * @property {string | null} pinned_at
 * @property {string} created_at
 * @property {string | null} edited_at
 * @property {string | null} deleted_at
 */

/**
 * @typedef {object} Member
 * @property {string} conversation_id
 * @property {string} user_id
 * @property {string} username
 * @property {string} display_name
 * @property {string | null} avatar_url
 * @property {Role} role
 * @property {string | null} left_at
 * @property {boolean} online
 * @property {string | null} last_seen
 * @property {number} read_seq
 * @property {number} delivered_seq
 * @property {number} rev
 */

/**
 * @typedef {object} Conversation
 * @property {string} id
 * @property {"room" | "channel" | "direct" | "saved"} kind
 * @property {string | null} name
 * @property {string | null} description
 * @property {string | null} handle
 * @property {string | null} avatar_url
 * @property {boolean} public
 * @property {string} created_at
 * @property {number} member_count
 * @property {number} rev
 * @property {number} last_seq
 * @property {boolean} muted
 * @property {boolean} archived
 * @property {boolean} pinned
 * @property {boolean} removed
 * @property {number} cleared_seq
 * @property {number} joined_seq
 * @property {Role} role
 * @property {number} read_seq
 * @property {number} delivered_seq
 * @property {number} unread_count
 * @property {number} unread_mentions
 * @property {Message | null} last_message
 * @property {(User & Markers) | null} user The other party of a direct conversation.
 */

/**
 * @typedef {object} Changes
 * @property {Conversation} conversation
 * @property {Message[]} messages
 * @property {Member[]} members
 * @property {string[]} hidden
 * @property {number} rev
 * @property {boolean} more
 */

/**
 * @typedef {object} Room
 * @property {string} id
 * @property {"room" | "channel"} kind
 * @property {string} name
 * @property {string | null} description
 * @property {string | null} avatar_url
 * @property {number} member_count
 * @property {boolean} [is_member]
 */

/**
 * @typedef {object} Invitation
 * @property {string} id
 * @property {string} invitee_id
 * @property {string | null} message
 * @property {"pending" | "accepted" | "declined" | "revoked"} status
 * @property {string} expires_at
 * @property {Room} room
 * @property {User} inviter
 */

/** @typedef {{type: string, payload: any, ref?: number}} Frame */

export {};
