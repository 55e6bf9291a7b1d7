package io.mapwright.model.util;

import io.mapwright.model.Action;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.SchemaType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out from each port and each top-level action of a mapping that is being edited, so that an edit
 * costs in proportion to what it changes. A result may depend on its own action and on whatever is no action, but not
 * on other actions. One that is filed under the mapping itself lasts until any change.
 */
public final class Memo<T> {
    private final @Nullable Map<EObject, T> known;

    private Memo(@Nullable Map<EObject, T> known) {
        this.known = known;
    }

    /** From now on, the memos of this mapping remember. */
    public static void watch(Mapping mapping) {
        mapping.eAdapters().add(new Watch(mapping));
    }

    /** The mapping's one memo for results of a kind. Unless the mapping is watched, it remembers nothing. */
    @SuppressWarnings("unchecked") // Each is filed under its own kind.
    public static <T> Memo<T> of(Mapping mapping, Class<T> kind) {
        return new Memo<>(
                EcoreUtil.getAdapter(mapping.eAdapters(), Memo.class) instanceof Watch watch
                        ? (Map<EObject, T>) watch.results.computeIfAbsent(kind, unused -> new ConcurrentHashMap<>())
                        : null);
    }

    public static <T> Memo<T> none() {
        return new Memo<>(null);
    }

    public @Nullable T get(EObject part) {
        return known == null ? null : known.get(part);
    }

    public void put(EObject part, T result) {
        if (known != null) {
            known.put(part, result);
        }
    }

    public <P extends EObject> T get(P part, Function<P, T> workOut) {
        T result = get(part);
        if (result == null) {
            result = workOut.apply(part);
            put(part, result);
        }
        return result;
    }

    private static final class Watch extends EContentAdapter {
        private final Map<Class<?>, Map<EObject, ?>> results = new ConcurrentHashMap<>();

        private final Mapping mapping;

        Watch(Mapping mapping) {
            this.mapping = mapping;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Memo.class;
        }

        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            Object feature = change.getFeature();
            if (feature == null) {
                return;
            }
            forget(mapping);
            if (feature == ModelPackage.Literals.MAPPING__ACTIONS) {
                return;
            }
            EObject part = (EObject) change.getNotifier();
            while (part.eContainer() != null && !(part.eContainer() instanceof Mapping)) {
                part = part.eContainer();
            }
            if (part instanceof Action) {
                forget(part);
            } else if (!change.isTouch()) {
                results.values().forEach(Map::clear);
            }
        }

        /** No type changes once it has been read, and there may be very many. */
        @Override
        protected void addAdapter(Notifier notifier) {
            if (!(notifier instanceof SchemaType)) {
                super.addAdapter(notifier);
            }
        }

        /** Nothing is heard of an action while it is out of the mapping. */
        @Override
        protected void removeAdapter(Notifier notifier) {
            super.removeAdapter(notifier);
            forget(notifier);
        }

        private void forget(Notifier part) {
            results.values().forEach(memo -> memo.remove(part));
        }
    }
}
