package org.crosswind.content.fields;

/** A field that every object has. The five kinds together are the table of fields. */
public sealed interface Field permits Flag, IntField, LongField, RealField, TextField {
  /** The field's name in files. */
  String key();
}
