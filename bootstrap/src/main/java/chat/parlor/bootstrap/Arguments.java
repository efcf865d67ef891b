package chat.parlor.bootstrap;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.MaxValuesExceededException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line and the environment, as unchecked text. */
final class Arguments {
  private static final Pattern FLAG = Pattern.compile("(--[a-z][a-z-]*)(=.*)?", Pattern.DOTALL);
  private static final String DEMO = "--demo";

  private final ParseResult flags;
  private final Map<String, String> environment;
  private final Map<Setting, String> overrides;

  Arguments(Map<String, String> environment, String... args) {
    this.environment = environment;
    this.overrides = Map.of();
    try {
      this.flags =
          new CommandLine(command())
              .setExpandAtFiles(false) // A password may begin with @.
              .setOverwrittenOptionsAllowed(true)
              .parseArgs(args);
    } catch (ParameterException e) {
      throw CannotStart.misconfigured(complaint(e) + " See --help.");
    }
  }

  private Arguments(Arguments others, Map<Setting, String> overrides) {
    this.flags = others.flags;
    this.environment = others.environment;
    this.overrides = overrides;
  }

  /** The flags and the environment, but for these values. */
  Arguments overriddenBy(Map<Setting, String> values) {
    return new Arguments(this, values);
  }

  boolean isDemo() {
    return flags.hasMatchedOption(DEMO);
  }

  /** Prints the help or the version if either was asked for, and says whether it did. */
  boolean printHelpIfAsked() {
    return CommandLine.printHelpIfRequested(flags);
  }

  /** The flag, or else the variable, or else the default. An empty value counts as none. */
  Optional<String> value(Setting setting) {
    return given(setting).or(setting::fallback);
  }

  /** The value, unless it is left to the default. */
  Optional<String> given(Setting setting) {
    String variable = environment.getOrDefault(setting.variable(), "");
    String given =
        overrides.getOrDefault(setting, flags.matchedOptionValue(setting.flag(), variable));
    return given.isEmpty() ? Optional.empty() : Optional.of(given);
  }

  private static CommandSpec command() {
    var version = Arguments.class.getPackage().getImplementationVersion();
    var command =
        CommandSpec.create()
            .name("parlor")
            .version("Parlor " + Objects.requireNonNullElse(version, "(unpackaged)"));
    command
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(26)
        .description("Serves Parlor's chat API over HTTP and WebSocket.", "")
        .footer(
            "",
            "A flag wins over its variable. Give secrets as variables: other users of the",
            "machine can see a command line.");
    command.addOption(
        OptionSpec.builder(DEMO)
            .arity("0")
            .description("Start on throwaway data, with sample accounts and conversations.")
            .build());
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
    }
    return "An argument is not of the form --option=value.";
  }
}
