package org.breakwater.cluster;

import io.aeron.cluster.client.AeronCluster;
import io.aeron.driver.DataPacketDispatcher;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.media.ReceiveChannelEndpoint;
import io.aeron.driver.media.UdpChannel;
import io.aeron.protocol.DataHeaderFlyweight;
import io.aeron.protocol.SetupFlyweight;
import java.net.InetSocketAddress;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.status.AtomicCounter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A socket of Aeron's that hears only the cluster's nodes. Aeron always opens one for clients too. That one hears
 * nobody, since the only client is the leader's own process, which comes in by shared memory.
 */
final class NodesOnly extends ReceiveChannelEndpoint {
    private static final Logger LOG = LoggerFactory.getLogger(NodesOnly.class);
    private static final int INGRESS = AeronCluster.Configuration.ingressStreamId();

    private final Hosts hosts;
    private boolean hasWarned;

    NodesOnly(
            UdpChannel channel,
            DataPacketDispatcher dispatcher,
            AtomicCounter status,
            MediaDriver.Context driver,
            Hosts hosts) {
        super(channel, dispatcher, status, driver);
        this.hosts = hosts;
    }

    @Override
    public int onDataPacket(
            DataHeaderFlyweight header, UnsafeBuffer buffer, int length, InetSocketAddress source, int transport) {
        return admits(header.streamId(), source) ? super.onDataPacket(header, buffer, length, source, transport) : 0;
    }

    @Override
    public void onSetupMessage(
            SetupFlyweight header, UnsafeBuffer buffer, int length, InetSocketAddress source, int transport) {
        if (admits(header.streamId(), source)) {
            super.onSetupMessage(header, buffer, length, source, transport);
        }
    }

    private boolean admits(int stream, InetSocketAddress source) {
        boolean admitted = stream != INGRESS && hosts.isANode(source.getAddress());
        if (!admitted && !hasWarned) {
            hasWarned = true;
            LOG.warn("Ignoring packets to {} from {}, which is not known as a node", bindAddressAndPort(), source);
        }
        return admitted;
    }
}
