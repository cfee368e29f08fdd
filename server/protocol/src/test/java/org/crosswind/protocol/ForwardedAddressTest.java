package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardedAddressTest {
  @ParameterizedTest
  @CsvSource({
    "192.0.2.7, 192.0.2.7",
    "192.0.2.7:51234, 192.0.2.7",
    "2001:DB8:0::1, 2001:db8::1",
    "[2001:db8::1], 2001:db8::1",
    "[2001:db8::1]:443, 2001:db8::1",
    "[::ffff:192.0.2.7]:80, 192.0.2.7",
    "[fe80::1%eth9]:80, fe80::1",
    "unknown,",
    "localhost:80,",
    "192.0.2.7:port,",
    "192.0.2.7:70000,",
    "[2001:db8::1,",
    "'',"
  })
  void anEntryIsAnAddressWithOrWithoutAPort(String entry, String address) {
    assertThat(ForwardedAddress.parse(entry)).isEqualTo(address);
  }
}
