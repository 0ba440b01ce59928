package org.breakwater.engine.sessions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.saved.SavedSession;

/**
 * Reports that members had not been sent by midnight. No rule reads them. They are here only so that the next day's
 * opening snapshot has them, since a day's streams must follow from its own folder.
 */
public final class CarriedReports {
    private final List<SavedSession> all = new ArrayList<>();

    /** Oldest first for each port. */
    public List<SavedSession> all() {
        return Collections.unmodifiableList(all);
    }

    public void onSent(FixSent sent) {
        if (sent.carried.length > 0) {
            add(sent.port, sent.carried);
        }
    }

    public void clear() {
        all.clear();
    }

    void add(int port, byte[] report) {
        SavedSession saved = new SavedSession();
        saved.port = port;
        saved.carried = report.clone();
        all.add(saved);
    }
}
