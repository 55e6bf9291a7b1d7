package io.mapwright.engine;

/** A compiled action. */
interface Step {
    void run(Frame frame);
}
