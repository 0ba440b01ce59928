/** What every command shares: its exit status, its prompts and its progress bar. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cli.terminal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
