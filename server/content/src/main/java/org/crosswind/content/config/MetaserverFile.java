package org.crosswind.content.config;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;

/**
 * The file metaserver2: whether and how the server is listed for clients to find.
 *
 * @param servers none unless the listing is turned on
 * @param fields what the metaservers are told, by the names in their form
 */
public record MetaserverFile(List<URI> servers, Map<String, String> fields) {
  private static final ImmutableList<String> PASSED_ON =
      ImmutableList.of("html_comment", "text_comment", "archbase", "mapbase", "codebase", "flags");

  public static MetaserverFile read(Lines lines) {
    boolean on = false;
    var servers = new ArrayList<URI>();
    var fields = new TreeMap<String, String>();
    PASSED_ON.forEach(key -> fields.put(key, ""));
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("metaserver2_notification")) {
        on = requireNonNullElse(ConfigValues.onOrOff(line, lines), on);
      } else if (line.is("metaserver2_server")) {
        addServer(ConfigValues.withoutSpacedRemark(line), lines, servers);
      } else if (line.is("localhostname")) {
        setHost(line.withoutRemark(), lines, fields);
      } else if (line.is("portnumber")) {
        Optional.ofNullable(ConfigValues.whole(line, lines, 1, 65_535))
            .ifPresent(port -> fields.put("port", port.toString()));
      } else if (line.is("flags")) {
        fields.put("flags", line.withoutRemark().value());
      } else if (PASSED_ON.contains(line.key())) {
        // Free text such as "The #1 server" cannot be told from a remark.
        fields.put(line.key(), line.value());
      } else {
        lines.unknown(line, "among the metaserver settings");
      }
    }
    if (on && (servers.isEmpty() || fields.getOrDefault("hostname", "").isEmpty())) {
      lines
          .problems()
          .error(lines.start(), "a listing needs a localhostname and a metaserver2_server");
      on = false;
    }
    return new MetaserverFile(on ? List.copyOf(servers) : List.of(), ImmutableMap.copyOf(fields));
  }

  private static void setHost(Line line, Lines lines, Map<String, String> fields) {
    if (Lines.words(line.value()).size() == 1) {
      fields.put("hostname", line.value());
    } else {
      lines.error(line, line.word() + " needs one host name or address");
    }
  }

  private static void addServer(Line line, Lines lines, List<URI> servers) {
    try {
      var address = new URI(line.value());
      if (address.getHost() == null || !line.value().matches("(?is)https?://.*")) {
        throw new URISyntaxException(
            line.value(), "it should start with http:// or https:// and a host");
      }
      servers.add(address);
    } catch (URISyntaxException e) {
      lines.error(line, "this is not a web address: " + e.getReason());
    }
  }
}
