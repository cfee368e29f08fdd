package org.crosswind.content.fields;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/** The text fields. All are absent by default, and empty text is the same as none. */
public enum TextField implements Field {
  NAME,
  NAME_PL,
  CUSTOM_NAME,
  TITLE,
  RACE,
  SLAYING,
  SKILL,
  MATERIALNAME,
  ANIM_SUFFIX,
  OTHER_ARCH,
  RANDOMITEMS,
  /**
   * The artifact whose changes the object already has. The line {@code artifact} would apply them
   * again.
   */
  ARTIFACT_NAME,
  MSG,
  LORE;

  public static final ImmutableList<TextField> ALL = ImmutableList.copyOf(values());

  private final String key = Ascii.toLowerCase(name());

  @Override
  public String key() {
    return key;
  }

  /** Whether the text has several lines, which files put between {@code key} and {@code endkey}. */
  public boolean isBlock() {
    return this == MSG || this == LORE;
  }

  /** The text as a file can hold it, so that saving and loading never change it. */
  @Nullable String normalise(@Nullable String text) {
    if (text == null) {
      return null;
    }
    if (!isBlock()) {
      return Strings.emptyToNull(oneLine(text));
    }
    return Strings.emptyToNull(
        text.lines()
            .map(line -> CharMatcher.whitespace().trimTrailingFrom(line) + "\n")
            .collect(joining()));
  }

  static String oneLine(String text) {
    return CharMatcher.whitespace().trimFrom(text.replace('\n', ' ').replace('\r', ' '));
  }
}
