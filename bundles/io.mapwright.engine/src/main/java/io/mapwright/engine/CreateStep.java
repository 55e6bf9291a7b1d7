package io.mapwright.engine;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.data.DataException;
import io.mapwright.data.ListValue;
import io.mapwright.data.Nothing;
import io.mapwright.data.Value;
import io.mapwright.model.EmptyArrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@code create}: one new item of the target for each item of the loop, or a single one.
 *
 * @param loop what it loops over; without {@code repeats}, only what its nested sources start from
 * @param flattens whether the nested actions get the list itself to add to, and not a new item
 * @param item the slot that the nested actions write into
 */
record CreateStep(
        int action,
        Target target,
        @Nullable Loop loop,
        boolean repeats,
        boolean flattens,
        int item,
        Steps body,
        Fallback fallback,
        Settings settings)
        implements Step {
    @Override
    public void run(Frame frame) {
        try {
            if (loop != null && repeats) {
                repeat(frame, loop);
            } else {
                once(frame);
            }
        } catch (DataException e) {
            frame.fail(action, target.path(), e.inField(target.path().toString()));
        }
    }

    private void repeat(Frame frame, Loop items) {
        Value head = items.source().head(frame);
        if (head instanceof Nothing) {
            Value value = fallback.exists() ? settings.outputs().apply(fallback.read(frame), target.shape()) : head;
            if (!settings.isMissing(value) && target.read(frame) == ABSENT) {
                target.write(frame, value);
            }
            return;
        }
        Appender appender = new Appender(this, frame);
        items.forEach(frame, flattens ? index -> fillInPlace(frame) : appender);
        if (keepsEmptyList()) {
            appender.list();
        }
        if (frame.isTraced() && target.read(frame) != ABSENT) {
            frame.wrote(action, target.place(frame), items.source().itemPlaces(frame), target.read(frame));
        }
    }

    private boolean keepsEmptyList() {
        boolean outermost = target.path().size() == target.steps().size() + 1;
        return settings.emptyArrays() == EmptyArrays.ALL || (settings.emptyArrays() == EmptyArrays.PARENT && outermost);
    }

    private void once(Frame frame) {
        if (loop != null) {
            frame.set(loop.slot(), loop.source().start(frame));
            if (frame.isTraced()) {
                loop.source().itemPlaces(frame).stream()
                        .findFirst()
                        .ifPresent(place -> frame.setPlace(loop.slot(), place));
            }
        }
        if (target.shape().isList()) {
            new Appender(this, frame).accept(0);
        } else {
            fillInPlace(frame);
        }
    }

    private void fillInPlace(Frame frame) {
        Value filled = fill(frame, target.read(frame), frame.isTraced() ? target.place(frame) : null);
        if (filled != ABSENT) {
            target.write(frame, filled);
        }
    }

    private Value fill(Frame frame, Value start, @Nullable Location place) {
        frame.set(item, start);
        if (place != null) {
            frame.setPlace(item, place);
        }
        body.run(frame);
        return frame.get(item);
    }

    /** Makes the next item. One that no nested action wrote to is dropped: that is how maps filter. */
    private static final class Appender implements IntConsumer {
        private final CreateStep step;
        private final Frame frame;
        private @Nullable List<Value> list;

        Appender(CreateStep step, Frame frame) {
            this.step = step;
            this.frame = frame;
        }

        @Override
        public void accept(int index) {
            Target target = step.target;
            Location place = frame.isTraced()
                    ? target.place(frame)
                            .child(ListValue.itemsOf(target.read(frame)).size())
                    : null;
            long outer = frame.position();
            frame.setPosition(
                    list != null
                            ? list.size()
                            : target.read(frame) instanceof ListValue soFar
                                    ? soFar.items().size()
                                    : 0);
            Value made = step.fill(frame, ABSENT, place);
            frame.setPosition(outer);
            if (made != ABSENT) {
                list().add(made);
            }
        }

        List<Value> list() {
            if (list == null) {
                list = step.target.list(frame);
            }
            return list;
        }
    }
}
