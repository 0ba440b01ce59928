/** The commands that read a journal. None of them changes it. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cli.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
