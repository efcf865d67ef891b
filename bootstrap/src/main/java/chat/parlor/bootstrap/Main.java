package chat.parlor.bootstrap;

/** The jar's entry point. It takes over the process; from code, use {@link ParlorServer}. */
public final class Main {
  private Main() {}

  /** Serves until it is told to stop, or runs one command. {@code --help} lists the arguments. */
  public static void main(String[] args) {
    try {
      var arguments = new Arguments(System.getenv(), args);
      if (arguments.printHelpIfAsked()) return;
      var command = arguments.command();
      if (command.isPresent()) {
        LogSettings.QUIET.configure();
        System.exit(new ArchiveCommands(arguments.settings(), arguments.file()).run(command.get()));
      }
      serve(arguments.settings(), arguments.isDemo());
    } catch (StartException e) {
      System.err.println("parlor: " + e.getMessage());
      System.exit(e.exitCode());
    }
  }

  private static void serve(SettingValues given, boolean isDemo) {
    LogSettings.from(given).install();

    if (isDemo) {
      var demo = new Demo(given);
      Runtime.getRuntime().addShutdownHook(new Thread(demo::close, "parlor-stop"));
      demo.start().forEach(System.out::println);
      return;
    }
    var settings = Settings.from(given);
    Preload.start();
    var server = ParlorServer.start(settings, builder -> {}, parlor -> {});
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "parlor-stop"));

    System.out.println("Parlor is listening on " + server.url());
    settings.publicUrl().ifPresent(url -> System.out.println("Public URL: " + url));
    System.out.println(settings.data().describe());
    settings.cluster().map(ClusterSettings::describe).ifPresent(System.out::println);
    System.out.println(settings.files().description());
    if (settings.identity().localAccounts()) System.out.println("Mail: " + settings.mailer());
    settings.metrics().describe().ifPresent(System.out::println);
    System.out.println("API reference: " + server.url() + "/docs");
  }
}
