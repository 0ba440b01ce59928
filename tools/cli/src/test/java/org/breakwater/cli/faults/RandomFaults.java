package org.breakwater.cli.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.sequencer.SystemClock;

/** Two to five faults, one on top of another. The seed settles each choice, and the machine settles the timing. */
final class RandomFaults {
    private final Site site;
    private final SplittableRandom random;
    private final List<Supplier<String>> faults = List.of(
            this::split,
            this::split,
            this::cutOneWay,
            this::cutAtRandom,
            this::lose,
            this::dropLargePackets,
            this::pause,
            this::kill,
            this::killAll,
            this::wipe,
            this::fillDisk,
            this::restart);

    RandomFaults(Site site, long seed) {
        this.site = site;
        random = new SplittableRandom(seed);
    }

    void combine() {
        long lead = random.nextLong(3 * Times.SECOND);
        long left = site.midnight - SystemClock.nanos();
        if (left > 0 && left < 15 * Times.SECOND) {
            site.await("midnight", () -> site.midnight - SystemClock.nanos() < lead);
            Trial.say("  midnight is " + lead / Times.MILLISECOND + " ms away");
        }
        for (int count = random.nextInt(2, 6); count > 0; count--) {
            Trial.say("  " + faults.get(random.nextInt(faults.size())).get());
            if (random.nextBoolean()) {
                site.sendBursts();
            }
            if (random.nextInt(4) == 0) {
                site.leader().ifPresent(leader -> Trial.say("  a snapshot gets " + leader.takeSnapshot()));
            }
            site.hold(random.nextInt(3) == 0 ? random.nextDouble(0.1) : random.nextDouble(3));
        }
    }

    private String split() {
        Set<Integer> side = new HashSet<>();
        for (int count = 1 + random.nextInt(site.machines.size() / 2); count > 0; count--) {
            side.add(any().node);
        }
        site.network.partition((from, to) -> side.contains(from) != side.contains(to));
        return "cut off " + side;
    }

    private String cutOneWay() {
        int node = any().node;
        if (random.nextInt(3) == 0) {
            site.network.firewall(node);
            return node + "'s ports are shut";
        }
        boolean isDeaf = random.nextBoolean();
        site.network.partition((from, to) -> (isDeaf ? to : from) == node);
        return node + (isDeaf ? " is deaf" : " is mute");
    }

    private String cutAtRandom() {
        List<String> paths = new ArrayList<>();
        site.machines.forEach(from -> site.machines.stream()
                .filter(to -> to.node != from.node)
                .forEach(to -> paths.add(from.node + ">" + to.node)));
        Collections.shuffle(paths, new Random(random.nextLong()));
        List<String> cut = paths.subList(0, 1 + random.nextInt(paths.size() / 2));
        site.network.partition((from, to) -> cut.contains(from + ">" + to));
        return "cut " + cut;
    }

    private String lose() {
        int percent = random.nextInt(5, 60);
        site.network.lose(percent);
        return "lose " + percent + "% of packets";
    }

    private String dropLargePackets() {
        int bytes = random.nextInt(600, 1_400);
        site.network.dropOver(bytes);
        return "drop packets over " + bytes;
    }

    private String pause() {
        Machine machine = any();
        machine.pause();
        return "pause " + machine.node;
    }

    private String kill() {
        Machine machine = any();
        machine.kill();
        return "kill " + machine.node + startOrNot(machine);
    }

    private String killAll() {
        site.machines.forEach(Machine::kill);
        return "kill all" + startOrNot(any());
    }

    /** A cluster survives the loss of a minority's disks, and no more. */
    private String wipe() {
        Machine machine = any();
        if (site.machines.stream().filter(each -> each.hasForgotten).count() >= site.machines.size() / 2) {
            return kill();
        }
        machine.wipe();
        return "wipe " + machine.node + startOrNot(machine);
    }

    private String fillDisk() {
        Machine machine = any();
        int free = List.of(24, 24, 6, 0).get(random.nextInt(4));
        machine.leaveFree(free);
        return "leave " + free + " MiB on " + machine.node;
    }

    private String restart() {
        if (site.machines.stream().allMatch(Machine::isRunning)) {
            return cutAtRandom();
        }
        site.machines.forEach(Machine::resume);
        site.machines.stream().filter(each -> !each.isUp()).forEach(Machine::start);
        site.hold(3);
        return "start and resume all";
    }

    private String startOrNot(Machine machine) {
        if (random.nextBoolean()) {
            return "";
        }
        machine.start();
        site.hold(2);
        return ", and start " + machine.node;
    }

    /** The leader, half of the time. */
    private Machine any() {
        Machine other = site.machines.get(random.nextInt(site.machines.size()));
        return random.nextBoolean() ? site.leader().orElse(other) : other;
    }
}
