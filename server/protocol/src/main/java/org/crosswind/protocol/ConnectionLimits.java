package org.crosswind.protocol;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.netty.channel.Channel;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.game.accounts.Households;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts open sockets against the limits. Only the network's thread changes it. */
final class ConnectionLimits {
  private static final Logger LOG = LoggerFactory.getLogger(ConnectionLimits.class);

  private final Settings settings;
  private final Households households;
  private final Multiset<String> byHousehold = HashMultiset.create();
  private final AtomicInteger open = new AtomicInteger();
  private final AtomicLong refused = new AtomicLong();

  ConnectionLimits(Settings settings) {
    this.settings = settings;
    households = new Households(settings);
  }

  /** Counts a new socket until it closes, or says why it is one too many. */
  @Nullable String admit(Channel channel, String address) {
    if (open.get() >= settings.number(Setting.MAX_CONNECTIONS)) {
      return refuse(address, "The server is full.");
    }
    open.incrementAndGet();
    var unused = channel.closeFuture().addListener(closed -> open.decrementAndGet());
    return admitFrom(channel, address);
  }

  /** Counts a socket against its address's limit alone. */
  @Nullable String admitFrom(Channel channel, String address) {
    if (households.isTrusted(address)) {
      return null;
    }
    String household = Households.of(address);
    if (byHousehold.count(household) >= settings.number(Setting.MAX_CONNECTIONS_PER_ADDRESS)) {
      return refuse(address, "There are too many connections from your address.");
    }
    byHousehold.add(household);
    var unused = channel.closeFuture().addListener(closed -> byHousehold.remove(household));
    return null;
  }

  /** A flood must not fill the log. */
  private String refuse(String address, String reason) {
    long count = refused.incrementAndGet();
    if (count <= 100 || count % 1000 == 0) {
      LOG.info("Refusal {}, of {}: {}", count, address, reason);
    }
    return reason;
  }

  boolean isTrusted(String address) {
    return households.isTrusted(address);
  }

  int open() {
    return open.get();
  }

  long refused() {
    return refused.get();
  }
}
