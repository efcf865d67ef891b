package chat.parlor.bootstrap.architecture.broken.application.storage;

public interface Port {}
