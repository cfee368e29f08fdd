package org.crosswind.game.stage;

import java.lang.annotation.Annotation;
import org.crosswind.content.Stock;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Makes each test's stage, and fails the test if the game caught a fault. */
final class StageExtension implements ParameterResolver, AfterEachCallback {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(StageExtension.class);

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Stage.class;
  }

  @Override
  public Stage resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Stage.Base base =
        isMarked(context, Stock.class)
            ? Stage.Base.STOCK
            : isMarked(context, Bundled.class) ? Stage.Base.BUNDLED : Stage.Base.PROPS;
    return context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent("stage", unused -> new Stage(base), Stage.class);
  }

  private static boolean isMarked(ExtensionContext context, Class<? extends Annotation> mark) {
    return context.getRequiredTestMethod().isAnnotationPresent(mark)
        || context.getRequiredTestClass().isAnnotationPresent(mark);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Stage stage = context.getStore(NAMESPACE).remove("stage", Stage.class);
    if (stage != null) {
      stage.close();
    }
  }
}
