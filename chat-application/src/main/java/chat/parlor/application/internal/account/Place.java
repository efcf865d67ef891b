package chat.parlor.application.internal.account;

import chat.parlor.application.account.Device;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.domain.account.internal.Network;
import chat.parlor.domain.user.UserId;

/**
 * The network that a guess comes from, and whether the account has been signed in to from there.
 */
record Place(Network network, boolean familiar) {
  static Place of(Stores stores, UserId user, Device device) {
    var network = networkOf(device);
    return new Place(network, stores.logins().knowsNetwork(user, network.key()));
  }

  /** Makes the device's network familiar. */
  static void remember(Batch batch, UserId user, Device device) {
    batch.logins().rememberNetwork(user, networkOf(device).key(), batch.now(), Network.REMEMBERED);
  }

  private static Network networkOf(Device device) {
    return device
        .address()
        .map(address -> Network.of(address.getAddress()))
        .orElse(Network.UNKNOWN);
  }
}
