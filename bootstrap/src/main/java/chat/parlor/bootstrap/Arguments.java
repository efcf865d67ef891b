package chat.parlor.bootstrap;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.MaxValuesExceededException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line and the environment, as unchecked text. */
final class Arguments {
  private static final Pattern FLAG = Pattern.compile("(--[a-z][a-z-]*)(=.*)?", Pattern.DOTALL);
  private static final String DEMO = "--demo";

  private final Optional<Command> command;
  private final ParseResult flags;
  private final Map<String, String> environment;

  Arguments(Map<String, String> environment, String... args) {
    this.environment = environment;
    this.command = Stream.of(args).findFirst().flatMap(Command::named);
    try {
      this.flags =
          new CommandLine(syntax(command))
              .setExpandAtFiles(false) // A password may begin with @.
              .setOverwrittenOptionsAllowed(true)
              .parseArgs(Arrays.copyOfRange(args, command.isPresent() ? 1 : 0, args.length));
    } catch (ParameterException e) {
      throw StartException.misconfigured(complaint(e) + " See --help.");
    }
  }

  /** What to do instead of serving. */
  Optional<Command> command() {
    return command;
  }

  /** The command's file. */
  Path file() {
    String name = flags.matchedPositionalValue(0, "");
    // A lone hyphen would mean a standard stream, and must not quietly become a file's name.
    if (name.isEmpty() || name.equals("-")) {
      throw StartException.misconfigured(
          command.orElseThrow().word() + " needs the name of a file. See --help.");
    }
    try {
      return Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw StartException.misconfigured("The file's name is not a valid path: " + e.getReason());
    }
  }

  boolean isDemo() {
    return flags.hasMatchedOption(DEMO);
  }

  /** Prints the help or the version if either was asked for, and says whether it did. */
  boolean printHelpIfAsked() {
    return CommandLine.printHelpIfRequested(flags);
  }

  /** Each setting's flag, or else its variable. */
  SettingValues settings() {
    var given = new EnumMap<Setting, String>(Setting.class);
    for (var setting : Setting.values()) {
      var flag = flags.matchedOption(setting.flag());
      if (flag != null) given.put(setting, flag.getValue());
    }
    return SettingValues.in(environment).overriddenBy(given);
  }

  private static CommandSpec syntax(Optional<Command> chosen) {
    var version = Arguments.class.getPackage().getImplementationVersion();
    var command =
        CommandSpec.create()
            .name(chosen.map(each -> "parlor " + each.word()).orElse("parlor"))
            .version("Parlor " + Objects.requireNonNullElse(version, "(unpackaged)"));
    command
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(26)
        .description(description(chosen))
        .footer(
            "",
            "A flag wins over its variable. Give secrets as variables: other users of the",
            "machine can see a command line.");
    if (chosen.isPresent()) {
      command.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .arity("0..1")
              .type(String.class)
              .paramLabel("FILE")
              .description("The archive.")
              .build());
    } else {
      command.addOption(
          OptionSpec.builder(DEMO)
              .arity("0")
              .description("Start on throwaway data, with sample accounts and conversations.")
              .build());
    }
    for (var setting : Setting.values()) command.addOption(option(setting));
    return command
        .addOption(
            OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this.").build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  private static String[] description(Optional<Command> chosen) {
    if (chosen.isPresent()) {
      return new String[] {chosen.get().description(), "Give it the server's settings.", ""};
    }
    var lines = new ArrayList<>(List.of("Serves Parlor's chat API over HTTP and WebSocket.", ""));
    lines.add("Or, with one of these before any option:");
    for (var each : Command.values()) {
      lines.add("  %-14s%s".formatted(each.word() + " FILE", each.description()));
    }
    lines.add("");
    return lines.toArray(String[]::new);
  }

  // picocli is not told the environment, so the help cannot show a secret from it.
  private static OptionSpec option(Setting setting) {
    var fallback = setting.fallback().map(value -> ", default " + value).orElse("");
    return OptionSpec.builder(setting.flag())
        .type(String.class)
        .paramLabel(setting.label())
        .description(setting.description(), "[" + setting.variable() + fallback + "]")
        .build();
  }

  // picocli's own messages quote the arguments, and any of those may be a secret.
  private static String complaint(ParameterException e) {
    if (e instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.longestName() + " needs a value.";
    }
    if (e instanceof MaxValuesExceededException) {
      return "--demo takes no value, and nor do --help and --version.";
    }
    if (e instanceof UnmatchedArgumentException unmatched) {
      var flag = FLAG.matcher(unmatched.getUnmatched().get(0));
      if (flag.matches()) return "There is no option " + flag.group(1) + ".";
      var misplaced = Command.named(unmatched.getUnmatched().get(0));
      if (misplaced.isPresent()) return misplaced.get().word() + " must be the first argument.";
    }
    return "An argument is not of the form --option=value.";
  }
}
