package org.crosswind.game.readables;

/**
 * The text of a generated book.
 *
 * @param heading what the book is called
 * @param marker the knowledge it teaches, or empty
 * @param quest the quest step that reading it makes, or empty
 */
record BookText(String heading, String text, String marker, String quest) {
  BookText(String heading, String text, String marker) {
    this(heading, text, marker, "");
  }
}
