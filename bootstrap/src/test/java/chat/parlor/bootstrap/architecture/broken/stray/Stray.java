package chat.parlor.bootstrap.architecture.broken.stray;

class Stray {}
