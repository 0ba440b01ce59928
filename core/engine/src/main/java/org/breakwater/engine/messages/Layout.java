package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Something made of {@link Fields}: a message, or one item of a list in one. */
@API(status = INTERNAL)
public interface Layout {
    /**
     * The one definition. The binary form, the YAML and the JSON are all this method, run over different
     * {@link Fields}. After a release a field may be added only at the end, and must mean "as before" when it is
     * absent.
     */
    void layout(Fields fields);
}
