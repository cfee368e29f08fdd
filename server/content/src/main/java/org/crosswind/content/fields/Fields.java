package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds fields by their name in files. */
public final class Fields {
  private static final ImmutableMap<String, Field> BY_KEY =
      Stream.<Field[]>of(
              TextField.values(),
              IntField.values(),
              LongField.values(),
              RealField.values(),
              Flag.values())
          .flatMap(Arrays::stream)
          .collect(
              ImmutableMap.toImmutableMap(field -> Ascii.toLowerCase(field.key()), field -> field));

  private Fields() {}

  public static @Nullable Field find(String lowerCaseKey) {
    return BY_KEY.get(lowerCaseKey);
  }
}
