/** Fixed-width binary messages, declared as their specifications' tables declare them. */
@NullMarked
package org.breakwater.ports.wire;

import org.jspecify.annotations.NullMarked;
