package org.breakwater.engine.book;

import java.time.LocalDate;
import org.breakwater.engine.messages.MoveKind;
import org.breakwater.engine.messages.Phase;

/** Something that is done to every book of a venue, with the phase and the date that it leaves them at. */
public record Move(MoveKind kind, Phase phase, LocalDate expiredThrough) {}
