package org.breakwater.cli.faults;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** The program that {@link CombinedFaultsIT} runs in namespaces of its own. */
final class Trial {
    private Trial() {}

    /** The jar, a folder, the count of nodes, the first combination, how many, and whether they are the known ones. */
    public static void main(String[] arguments) throws Exception {
        Site site = new Site(Integer.parseInt(arguments[2]), Path.of(arguments[0]), Path.of(arguments[1]));
        int first = Integer.parseInt(arguments[3]);
        site.recover();
        for (int number = first; number < first + Integer.parseInt(arguments[4]); number++) {
            say("combination " + number);
            if (Boolean.parseBoolean(arguments[5])) {
                KnownFaults.ALL.get(number).accept(new KnownFaults(site));
            } else {
                new RandomFaults(site, number).combine();
            }
            say("  mend");
            site.recover();
        }
        say(site.audit());
    }

    static void say(String line) {
        System.out.println(LocalTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS) + " " + line);
    }
}
