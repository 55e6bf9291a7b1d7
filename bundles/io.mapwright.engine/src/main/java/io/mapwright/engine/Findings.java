package io.mapwright.engine;

import io.mapwright.model.util.FieldPath;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one mapping. */
final class Findings {
    private final List<Problem> problems = new ArrayList<>();

    void add(
            boolean error,
            String code,
            String message,
            EObject element,
            @Nullable String key,
            @Nullable FieldPath field) {
        problems.add(new Problem(
                error ? Problem.Severity.ERROR : Problem.Severity.WARNING, code, message, element, key, field));
    }

    void add(boolean error, String code, String message, EObject element, @Nullable String key) {
        add(error, code, message, element, key, null);
    }

    void error(String code, String message, EObject element, @Nullable String key) {
        add(true, code, message, element, key);
    }

    void warning(String code, String message, EObject element, @Nullable String key) {
        add(false, code, message, element, key);
    }

    /** Lays the errors of an action that is written nowhere on the key that implies it, and drops its warnings. */
    void move(EObject implied, EObject element, String key) {
        problems.removeIf(problem -> problem.element() == implied && !problem.isError());
        problems.replaceAll(problem -> problem.element() != implied
                ? problem
                : new Problem(problem.severity(), problem.code(), problem.message(), element, key, problem.field()));
    }

    int size() {
        return problems.size();
    }

    /** What was added since there were so many. */
    List<Problem> since(int size) {
        return List.copyOf(problems.subList(size, problems.size()));
    }

    void addAll(List<Problem> found) {
        problems.addAll(found);
    }

    /** Each once. */
    List<Problem> list() {
        return List.copyOf(new LinkedHashSet<>(problems));
    }
}
