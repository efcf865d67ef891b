package chat.parlor.bootstrap.architecture.broken.routing.internal;

public class Plumbing {}
