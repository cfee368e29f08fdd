package org.crosswind.game.stage;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a test whose {@link Stage} has the bundled world. {@code @Stock} on a method overrides it.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Bundled {
  /** Whether the props lie on top of it, with the resources named fighting and spells. */
  boolean props() default true;
}
