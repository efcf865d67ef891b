package chat.parlor.bootstrap.architecture.broken.domain.internal;

public class Hidden {}
