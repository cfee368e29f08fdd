package org.crosswind.game.accounts;

import com.google.common.net.InetAddresses;
import java.util.Arrays;
import java.util.HexFormat;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;

/**
 * Groups client addresses for the limits that are set per address. An IPv6 /64 network counts as
 * one.
 */
public record Households(Settings settings) {
  /** Such a host is under no limit per address. */
  public boolean isTrusted(String address) {
    String trusted = settings.text(Setting.ACCOUNT_TRUSTED_HOST);
    return address.equals(
        InetAddresses.isInetAddress(trusted)
            ? InetAddresses.toAddrString(InetAddresses.forString(trusted))
            : trusted);
  }

  /** An IPv6 subscriber has a whole /64 network to choose addresses from. */
  public static String of(String address) {
    return address.contains(":") && InetAddresses.isInetAddress(address)
        ? HexFormat.of().formatHex(Arrays.copyOf(InetAddresses.forString(address).getAddress(), 8))
        : address;
  }
}
