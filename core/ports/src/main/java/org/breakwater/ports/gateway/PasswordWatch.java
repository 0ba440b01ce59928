package org.breakwater.ports.gateway;

import java.util.HashMap;
import java.util.Map;
import org.breakwater.credentials.Passwords;
import org.jspecify.annotations.Nullable;

/** Follows the passwords that have admitted sessions, so that a gateway learns of a change without reading a file. */
public final class PasswordWatch {
    static final long INTERVAL_MILLIS = 400;

    /** A file that is being copied lacks its last lines, so one that is gone must stay so for this many readings. */
    static final int READINGS_TO_BE_GONE = 4;

    /** One line of the passwords file, or a lent password. A session lasts no longer than the one that admitted it. */
    public static final class Admission {
        private final String fingerprint;
        private int readingsWithout;
        private volatile boolean ended;

        private Admission(String fingerprint) {
            this.fingerprint = fingerprint;
        }

        public boolean hasEnded() {
            return ended;
        }

        private void compareWith(@Nullable String current) {
            readingsWithout = "".equals(current) ? readingsWithout + 1 : 0;
            boolean isReplaced = current != null && !current.isEmpty() && !current.equals(fingerprint);
            if (isReplaced || readingsWithout == READINGS_TO_BE_GONE) {
                ended = true;
            }
        }
    }

    private final Passwords passwords;
    /** Each port's latest. */
    private final Map<String, Admission> admissions = new HashMap<>();

    PasswordWatch(Passwords passwords) {
        this.passwords = passwords;
    }

    /** A login has given the password that has this fingerprint. Any other of the name's has therefore ended. */
    synchronized Admission admit(String name, String fingerprint) {
        Admission latest = admissions.get(name);
        if (latest != null) {
            latest.compareWith(fingerprint);
        }
        if (latest == null || latest.ended) {
            latest = new Admission(fingerprint);
            admissions.put(name, latest);
        }
        return latest;
    }

    /** Reads the file once. No login is admitted meanwhile, or it could be judged by a reading older than its own. */
    synchronized void read() {
        admissions.values().removeIf(Admission::hasEnded);
        if (!admissions.isEmpty()) {
            Map<String, String> current = passwords.fingerprints(admissions.keySet());
            admissions.forEach((name, admission) -> admission.compareWith(current.get(name)));
        }
    }
}
