package org.crosswind.python.limits;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.crosswind.content.Internal;

/** Marks a static method that the build makes Jython's classes call. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Internal
public @interface Patch {
  /** Where the call goes. */
  enum Place {
    /** In place of each call of the target. It takes the receiver, if any, and the arguments. */
    INSTEAD,
    /** Before each call of the target. It takes the arguments, which are one or two. */
    BEFORE,
    /** After each call of the target. It takes the result, or the object that was constructed. */
    AFTER,
    /** At the start of the target. It takes its first parameters, counting the receiver as one. */
    ENTRY,
    /** In every loop. */
    LOOP,
    /** Before an array is made. It takes the length and the size of an element in bytes. */
    NEW_ARRAY
  }

  Place at();

  /** The targets, such as {@code java/lang/String.concat}. A class of {@code *} is any class. */
  String[] of() default {};
}
