package io.mapwright.engine.script;

/**
 * One {@code $(…)} of a script.
 *
 * @param guardsDigits whether it is an error if JavaScript cannot hold a number's digits
 */
record PlainReference(int index, boolean guardsDigits) implements PlainNode {
    @Override
    public Object evaluate(ScriptHost host, Object[] locals) {
        return PlainValues.toJs(host.reference(index), guardsDigits);
    }
}
