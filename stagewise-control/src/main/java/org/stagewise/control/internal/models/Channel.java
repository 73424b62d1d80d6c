package org.stagewise.control.internal.models;

/**
 * One way in which an input acts on the states. An input has several if its dead time depends on where it acts.
 *
 * @param effect what the channel has for a column of B
 * @param deadTime in the model's unit of time
 */
record Channel(int input, double[] effect, double deadTime) {}
