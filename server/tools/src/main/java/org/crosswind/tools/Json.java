package org.crosswind.tools;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** The one way that tools write JSON: a record is an object, and a null is left out. */
public final class Json {
  private static final Gson COMPACT = new GsonBuilder().disableHtmlEscaping().create();
  private static final Gson INDENTED = COMPACT.newBuilder().setPrettyPrinting().create();

  private Json() {}

  public static String compact(Object value) {
    return COMPACT.toJson(value);
  }

  public static String indented(Object value) {
    return INDENTED.toJson(value);
  }
}
