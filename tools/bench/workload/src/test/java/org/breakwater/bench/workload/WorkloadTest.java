package org.breakwater.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    @Test
    void theMixIsThePeersOwn() {
        Workload workload = Workload.ofSize(400_000);
        double[] percent = new double[4];
        for (byte kind : workload.kind) {
            percent[kind] += 100.0 / workload.size();
        }

        assertThat(percent).containsExactly(new double[] {10, 3, 6, 81}, Offset.offset(0.3));
    }
}
