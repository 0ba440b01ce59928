package org.breakwater.cluster;

import java.nio.file.Path;
import java.util.List;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.JournalException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A leader's look at the journals of the nodes that do not follow it. One that holds confirmed inputs which the leader
 * lacks is told so, and stops. That takes the loss of a majority's disks, and Aeron would only go on trying to fit the
 * two logs together. For the node's own thread.
 */
final class AheadWatch {
    private static final Logger LOG = LoggerFactory.getLogger(AheadWatch.class);

    private final Path journal;
    private final Peers peers;
    private List<Announcement> waiting = List.of();
    private long heardAt;

    AheadWatch(Path journal, Peers peers) {
        this.journal = journal;
        this.peers = peers;
    }

    void look(Participant leader, Joining joining, long nowNanos) {
        if (waiting.isEmpty() && nowNanos - heardAt > Times.SECOND) {
            heardAt = nowNanos;
            waiting = joining.friends()
                    .filter(other ->
                            other.hasLog() && !other.follows() && other.end().stamp() != 0)
                    .toList();
        }
        // A leader that has been replaced, and does not know it yet, rightly lacks the new one's inputs.
        if (!waiting.isEmpty() && leader.confirmedSince(heardAt).isPresent()) {
            waiting.forEach(this::compare);
            waiting = List.of();
        }
    }

    private void compare(Announcement other) {
        try {
            if (other.end().isMissingFrom(journal)) {
                LOG.error(
                        "Node {} has inputs up to {} that this leader lacks",
                        other.node(),
                        other.end().sequence());
                peers.tellAhead(other.node(), other.end());
            }
        } catch (JournalException beingArchivedOrDamaged) {
            LOG.debug("Could not compare with node {}", other.node(), beingArchivedOrDamaged);
        }
    }
}
