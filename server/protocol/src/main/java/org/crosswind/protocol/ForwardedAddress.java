package org.crosswind.protocol;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import org.jspecify.annotations.Nullable;

/** Reads one entry of X-Forwarded-For, to which some proxies add the client's port. */
final class ForwardedAddress {
  private ForwardedAddress() {}

  /**
   * The IP address alone, in its usual form; null if the entry is anything else. No name is looked
   * up.
   */
  static @Nullable String parse(String entry) {
    try {
      String host = HostAndPort.fromString(entry).getHost();
      // An IPv6 zone names an interface of the proxy's machine.
      String bare =
          host.contains(":") && host.contains("%") ? host.substring(0, host.indexOf('%')) : host;
      return InetAddresses.toAddrString(InetAddresses.forString(bare));
    } catch (IllegalArgumentException notAnAddress) {
      return null;
    }
  }
}
