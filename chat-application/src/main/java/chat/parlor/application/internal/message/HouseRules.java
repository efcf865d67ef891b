package chat.parlor.application.internal.message;

import chat.parlor.domain.message.internal.Cooldown;

/** What the host holds messages to, beyond what Parlor does. */
public record HouseRules(Cooldown cooldown, Vetting vetting) {}
