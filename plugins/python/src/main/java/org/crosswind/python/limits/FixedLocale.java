package org.crosswind.python.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.crosswind.python.limits.Patch.Place.INSTEAD;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.charset.Charset;
import java.util.Locale;
import org.crosswind.content.Internal;

/** Gives Jython the same locale and character set on every machine. */
@Internal
public final class FixedLocale {
  private FixedLocale() {}

  @Patch(at = INSTEAD, of = "java/util/Locale.getDefault")
  public static Locale locale() {
    return Locale.US;
  }

  @Patch(at = INSTEAD, of = "java/nio/charset/Charset.defaultCharset")
  public static Charset charset() {
    return UTF_8;
  }

  @Patch(at = INSTEAD, of = "java/lang/String.toLowerCase")
  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @Patch(at = INSTEAD, of = "java/lang/String.toUpperCase")
  public static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  @FormatMethod
  @Patch(at = INSTEAD, of = "java/lang/String.format")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
