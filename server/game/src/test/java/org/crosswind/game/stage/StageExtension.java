package org.crosswind.game.stage;

import java.lang.reflect.AnnotatedElement;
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
    Stage.Base base = baseFor(context.getRequiredTestMethod(), context.getRequiredTestClass());
    return context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent("stage", unused -> new Stage(base), Stage.class);
  }

  /** A method's mark comes before its class's. */
  private static Stage.Base baseFor(AnnotatedElement... marked) {
    for (AnnotatedElement each : marked) {
      Bundled bundled = each.getAnnotation(Bundled.class);
      if (each.isAnnotationPresent(Stock.class)) {
        return Stage.Base.STOCK;
      } else if (bundled != null) {
        return bundled.props() ? Stage.Base.BUNDLED_WITH_PROPS : Stage.Base.BUNDLED;
      }
    }
    return Stage.Base.PROPS;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Stage stage = context.getStore(NAMESPACE).remove("stage", Stage.class);
    if (stage != null) {
      stage.close();
    }
  }
}
