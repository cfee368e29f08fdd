package org.crosswind.content.faces;

/**
 * A picture's name and number.
 *
 * @param visibility which of several things on one square is shown first
 * @param smooth the face that blends this one into its neighbours, or empty
 */
public record Face(
    String name, int number, int visibility, String magicMap, boolean floor, String smooth) {
  /** What an object has until it is given a face. It is never drawn on a map. */
  public static final Face BLANK = new Face("blank.111", 1, 0, "", false, "");

  public boolean isBlank() {
    return number == BLANK.number;
  }
}
