package chat.parlor.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** A server in a JVM of its own. What it prints goes to standard error, under its name. */
final class Server implements AutoCloseable {
  private static final Pattern LISTENING = Pattern.compile("is listening on (http://\\S+)");
  private static final Pattern TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final String name;
  private final Process process;
  private final CompletableFuture<URI> address = new CompletableFuture<>();

  Server(String name, List<String> jvmArguments, Map<String, String> settings) {
    this.name = name;
    var builder = jdkTool("java", jvmArguments);
    builder.environment().keySet().removeIf(variable -> variable.startsWith("PARLOR_"));
    builder.environment().putAll(settings);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(name + " did not start.", e);
    }
    var reader = new Thread(this::forwardOutput, name + "-output");
    reader.setDaemon(true);
    reader.start();
  }

  String name() {
    return name;
  }

  void awaitListening() {
    Waiting.on(address, PATIENCE, name + " to listen");
  }

  /** For a command, which ends by itself. */
  void awaitSuccess() {
    int code = Waiting.on(process.onExit(), Duration.ofHours(1), name + " to end").exitValue();
    if (code != 0) throw new IllegalStateException(name + " exited with " + code + ".");
  }

  URI uri(String scheme, String path) {
    return URI.create(scheme + "://" + address.join().getAuthority() + path);
  }

  Duration cpu() {
    return cpuOf(process.toHandle());
  }

  static Duration cpuOf(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  /** The bytes that survive a full collection. A histogram forces one, with any collector. */
  long liveHeap() {
    try {
      var jcmd =
          jdkTool("jcmd", List.of(String.valueOf(process.pid()), "GC.class_histogram")).start();
      var output = new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      var total = TOTAL.matcher(output);
      if (!total.find()) throw new IllegalStateException("jcmd gave no histogram: " + output);
      return Long.parseLong(total.group(1));
    } catch (IOException e) {
      throw new UncheckedIOException("jcmd did not run.", e);
    }
  }

  /** Asks it to stop and waits, so that a flight recording is written and the data is closed. */
  @Override
  public void close() {
    process.toHandle().destroy();
    try {
      Waiting.on(process.onExit(), PATIENCE, name + " to stop");
    } finally {
      process.toHandle().destroyForcibly();
    }
  }

  private void forwardOutput() {
    try (var output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        var listening = LISTENING.matcher(line);
        if (listening.find()) address.complete(URI.create(listening.group(1)));
        Progress.say("  " + name + " > " + line);
      }
      address.completeExceptionally(new IllegalStateException("It has exited."));
    } catch (IOException e) {
      address.completeExceptionally(e);
    }
  }

  private static ProcessBuilder jdkTool(String tool, List<String> arguments) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    command.addAll(arguments);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }
}
