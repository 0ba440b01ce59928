package org.breakwater.replay;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What the replay of a day found.
 *
 * @param snapshots those after the opening one, each of which was compared too
 * @param unrecorded inputs at the end whose events a crash cut off, or that a live exchange had yet to reach
 * @param sha256 of the events' bytes, end to end
 * @param difference the first one, for people to read; the counts then stop there
 */
@API(status = STABLE)
public record Verdict(
        long inputs, long events, int snapshots, long unrecorded, String sha256, Optional<String> difference) {}
