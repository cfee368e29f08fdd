package org.crosswind.app.switching;

import com.google.common.base.Ascii;

/** The kinds of thing that move between the two servers. */
enum Kind {
  ACCOUNTS,
  CHARACTERS,
  QUESTS,
  KNOWLEDGE,
  PRIVATE_MAPS,
  UNIQUE_SQUARES,
  TEMPLATE_MAPS,
  OVERLAYS,
  HIGH_SCORES,
  BANISHMENTS,
  CLOCK,
  SCRIPT_DATA;

  String key() {
    return Ascii.toLowerCase(name());
  }

  /** Whether an import may be told to overwrite it. Accounts and characters never may be. */
  boolean isReplaceable() {
    return this != ACCOUNTS && this != CHARACTERS;
  }
}
