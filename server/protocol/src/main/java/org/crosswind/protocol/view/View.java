package org.crosswind.protocol.view;

/** One subject that a playing client is kept up to date on. */
interface View {
  /** Sends what differs from what the client was last told. */
  void update();
}
