package chat.parlor.bootstrap.architecture.broken.ws;

public class OtherAdapter {}
