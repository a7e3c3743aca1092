package org.namemap.internal;

import java.util.List;
import org.namemap.api.Warning;

/**
 * The warnings of the document that a definition was read from. They travel as a host object of the
 * environment, and the registry adds them to each mapper that it creates there. A live mapper
 * therefore keeps them through an upgrade, and loses them when it gets another definition.
 */
public record DocumentWarnings(List<Warning> warnings) {}
