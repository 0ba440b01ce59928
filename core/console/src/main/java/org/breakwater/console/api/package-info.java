/** The JSON API: what each role may see and do, and its OpenAPI description. */
@NullMarked
package org.breakwater.console.api;

import org.jspecify.annotations.NullMarked;
