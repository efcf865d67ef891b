package chat.parlor.bootstrap.browser;

/** A window's size, and the colour scheme that its system prefers. */
enum Display {
  DESKTOP(1280, 800, "light"),
  DARK_DESKTOP(1280, 800, "dark"),
  DARK_PHONE(390, 800, "dark"),
  PHONE(390, 800, "light");

  final int width;
  final int height;
  final String scheme;

  Display(int width, int height, String scheme) {
    this.width = width;
    this.height = height;
    this.scheme = scheme;
  }
}
