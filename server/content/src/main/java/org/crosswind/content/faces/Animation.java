package org.crosswind.content.faces;

import java.util.List;

/**
 * A sequence of faces, divided evenly among its facings. Number 0 stands for one that is not
 * defined.
 */
public record Animation(String name, int number, int facings, List<Face> frames) {}
