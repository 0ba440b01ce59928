package org.breakwater.cluster;

import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.JournalException;
import org.breakwater.journal.copy.JournalReceiver;
import org.breakwater.journal.copy.JournalSender;
import org.breakwater.journal.copy.Tip;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a node up to date from another when Aeron cannot: the journal's missing entries, and then Aeron's latest
 * snapshot and its log. The answer to a request is a refusal, empty if there is none, the cluster's identity, any
 * {@link LogIndex} with the position to copy the log up to, and what a {@link JournalSender} sends.
 */
final class Transfer {
    private static final Logger LOG = LoggerFactory.getLogger(Transfer.class);

    /** The two journals are not one. The message says how the asker's differs. */
    static final class RefusedException extends IOException {
        private static final long serialVersionUID = 1;

        RefusedException(String how) {
            super(how);
        }
    }

    private Transfer() {}

    /**
     * The node that asked finds out if this fails, and asks again. It will vote once it has the log, so that must hold
     * all that it may have helped to confirm before it lost its own. Only a leader can show that.
     */
    static void serve(
            Peers.Request request,
            Driver driver,
            Optional<Participant> participant,
            Path journal,
            Identity identity,
            BooleanSupplier goOn) {
        try (ExclusivePublication publication =
                driver.aeron.addExclusivePublication(request.channel(), ByteStreams.STREAM)) {
            DataOutputStream out = ByteStreams.to(publication, goOn);
            // Read first, since the journal and the confirmed log then reach its snapshot.
            Optional<LogIndex> index = LogIndex.of(driver.folder);
            long position = index.isEmpty()
                    ? 0
                    : participant
                            .orElseThrow(() -> new IOException("it does not lead"))
                            .proveLeadership(index.get().lastTerm(), goOn);
            JournalSender sender;
            try {
                sender = new JournalSender(journal, request.tip());
            } catch (DamageException ours) {
                throw ours;
            } catch (JournalException theirs) {
                out.writeUTF(String.valueOf(theirs.getMessage()));
                return;
            }
            out.writeUTF("");
            out.writeLong(identity.cluster());
            out.writeBoolean(index.isPresent());
            if (index.isPresent()) {
                index.get().write(out);
                out.writeLong(position);
            }
            sender.send(Long.MAX_VALUE, out);
        } catch (IOException | UncheckedIOException | JournalException | AeronException e) {
            LOG.warn("Node {} could not send its journal to node {}: {}", driver.node, request.node(), e.getMessage());
        }
    }

    /**
     * The journal must be closed, and the node must have no log. What has been copied of the journal is kept if this
     * fails.
     */
    static void fetch(
            int peer,
            Peers peers,
            Driver driver,
            DataDirectory data,
            Identity identity,
            LogStore store,
            BooleanSupplier goOn)
            throws IOException {
        Tip tip = Tip.of(data);
        try (Subscription subscription =
                driver.aeron.addSubscription(driver.cluster.replyChannel(driver.node), ByteStreams.STREAM)) {
            while (subscription.resolvedEndpoint() == null && goOn.getAsBoolean()) {
                LockSupport.parkNanos(Times.MILLISECOND);
            }
            peers.request(
                    peer,
                    new Peers.Request(
                            driver.node, "aeron:udp?term-length=8m|endpoint=" + subscription.resolvedEndpoint(), tip));
            DataInputStream in =
                    ByteStreams.from(() -> subscription.imageCount() > 0 ? subscription.imageAtIndex(0) : null, goOn);
            String refusal = in.readUTF();
            if (!refusal.isEmpty()) {
                throw new RefusedException(refusal);
            }
            long cluster = in.readLong();
            LogIndex index = in.readBoolean() ? LogIndex.read(in) : null;
            long position = index == null ? 0 : in.readLong();
            JournalReceiver.Added added = JournalReceiver.receive(in, data);
            identity.join(cluster);
            if (index != null) {
                store.copyFrom(peer, index, position, goOn);
            }
            if (added.inputs() > 0) {
                LOG.info("Node {} has copied {} inputs from node {}", driver.node, added.inputs(), peer);
            }
        }
    }
}
