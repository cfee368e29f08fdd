package org.crosswind.tools.dump;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/** One table: its columns, and rows of numbers or text. */
record Dump(List<String> columns, List<List<Object>> rows) {
  static Dump of(String columns, Stream<List<Object>> rows) {
    return new Dump(Lines.words(columns), rows.toList());
  }

  /** An absent text is empty. */
  static List<Object> row(@Nullable Object... cells) {
    return Arrays.stream(cells).<Object>map(cell -> cell == null ? "" : cell).toList();
  }

  List<Map<String, Object>> records() {
    return rows.stream()
        .<Map<String, Object>>map(
            row -> {
              var record = new LinkedHashMap<String, Object>();
              IntStream.range(0, columns.size())
                  .forEach(i -> record.put(columns.get(i), row.get(i)));
              return record;
            })
        .toList();
  }

  List<String> lines() {
    return Stream.concat(
            Stream.of(String.join("|", columns)),
            rows.stream().map(row -> row.stream().map(Dump::cell).collect(Collectors.joining("|"))))
        .toList();
  }

  private static String cell(Object value) {
    return value instanceof List<?> several
        ? several.stream().map(String::valueOf).collect(Collectors.joining(", "))
        : value.toString().strip().replace('\n', ' ');
  }
}
