package chat.parlor.bootstrap.browser;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Gives every test the one {@link Stage}, or skips it aloud where there is no browser. */
final class Staging extends TypeBasedParameterResolver<Stage>
    implements ExecutionCondition, AfterEachCallback {
  private static final String REQUIRED = "parlor.browser.required";
  private static final String MISSING =
      "chromium and chromedriver are not both on PATH. Install them, or name them with -Dparlor.chromium and -Dparlor.chromedriver.";

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Chromium.find().isPresent()) return ConditionEvaluationResult.enabled("Chromium is here.");
    if (Boolean.getBoolean(REQUIRED)) {
      throw new IllegalStateException(REQUIRED + " is set, but " + MISSING);
    }
    System.err.println("SKIPPED the browser tests in " + context.getDisplayName() + ": " + MISSING);
    return ConditionEvaluationResult.disabled(MISSING);
  }

  @Override
  public Stage resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return stage(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    stage(context).reset(context.getExecutionException().isPresent());
  }

  private static Stage stage(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(Namespace.GLOBAL)
        .computeIfAbsent(
            Stage.class, key -> Stage.open(Chromium.find().orElseThrow()), Stage.class);
  }
}
