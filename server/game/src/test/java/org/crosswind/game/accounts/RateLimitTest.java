package org.crosswind.game.accounts;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.crosswind.content.config.Settings;
import org.crosswind.game.engine.Refusal;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private Instant now = Instant.EPOCH;
  private final RateLimit allowance =
      new RateLimit(new Households(new Settings(Map.of())), () -> now, 2, Duration.ofSeconds(15));

  private void spend(String address) {
    allowance.spend(address, "No.");
  }

  @Test
  void itComesBackOneAPeriodAndIsNotHoarded() {
    spend("192.0.2.1");
    now = now.plusSeconds(3600);
    spend("192.0.2.1");
    spend("192.0.2.1");
    now = now.plusSeconds(5);
    assertThatThrownBy(() -> spend("192.0.2.1")).hasMessage("No. Try again in 10 seconds.");

    spend("192.0.2.2");
    now = now.plusSeconds(10);
    spend("192.0.2.1");
    assertThatThrownBy(() -> spend("192.0.2.1")).hasMessage("No. Try again in 15 seconds.");
  }

  @Test
  void anIpv6NetworkIsOneAddress() {
    spend("2001:db8::1");
    spend("2001:db8::2");
    spend("2001:db8:0:1::1");

    assertThatThrownBy(() -> spend("2001:db8::3")).isInstanceOf(Refusal.class);
  }

  @Test
  void settingTheClockBackLocksNobodyOut() {
    spend("192.0.2.1");
    now = now.minusSeconds(3600);

    spend("192.0.2.1");

    assertThatThrownBy(() -> spend("192.0.2.1")).hasMessage("No. Try again in 15 seconds.");
  }
}
