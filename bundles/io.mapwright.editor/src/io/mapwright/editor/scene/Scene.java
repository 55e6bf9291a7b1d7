package io.mapwright.editor.scene;

import static io.mapwright.data.Nothing.ABSENT;

import io.mapwright.assist.link.Proposal;
import io.mapwright.assist.link.SampledTypes;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSelection.OfField;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.session.Side;
import io.mapwright.editor.tree.Nodes;
import io.mapwright.editor.tree.Search;
import io.mapwright.model.Action;
import io.mapwright.model.Input;
import io.mapwright.model.Port;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.runtime.design.PreviewResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.jspecify.annotations.Nullable;

/** Everything that the canvas shows at one moment. Change it, then call {@link #layOut} and refresh the parts. */
public final class Scene {
    private static final int WIDEST_GUTTER_IN_LINES = 26;

    private final MapSession session;
    private Look look;
    private final Pane inputs;
    private final Pane outputs;
    private final Map<Object, Route> routes = new LinkedHashMap<>();
    private final Set<FieldPath> drafts = new LinkedHashSet<>();
    private final Set<FieldPath> sources = new LinkedHashSet<>();
    private final Set<FieldPath> targets = new LinkedHashSet<>();
    private final Set<OfField> lit = new HashSet<>();
    private Set<Action> selected = Set.of();
    private List<Link> links = List.of();
    private Rectangle bounds = new Rectangle();
    private int widestChip;

    @SuppressWarnings("NullAway.Init") // The constructor reads the model.
    private Statuses statuses;

    private Colors colors;
    private @Nullable OfField cursor;
    private boolean showsCursor;
    private @Nullable Drag drag;
    private @Nullable Notice notice;

    public Scene(MapSession session, Look look, Colors colors) {
        this.session = session;
        this.look = look;
        this.colors = colors;
        inputs = new Pane(Side.INPUT, look);
        outputs = new Pane(Side.OUTPUT, look);
        readModel();
    }

    public void readModel() {
        links = Link.allOf(session.mapping());
        measureChips();
        sources.clear();
        targets.clear();
        for (Link link : links) {
            sources.addAll(link.sources());
            targets.add(link.target());
        }
        drafts.removeIf(path -> isLinked(new OfField(Side.OUTPUT, path))
                || Schemas.named(session.mapping().getOutputs(), path.head()) == null);
        readSamples();
        readFields(Side.INPUT);
        readFields(Side.OUTPUT);
        drag = null;
        setStatuses(Statuses.of(session));
        readSelection();
    }

    public void readPreview() {
        if (readSamples()) {
            readFields(Side.INPUT);
        }
        setStatuses(statuses.refreshed(session));
    }

    private void setStatuses(Statuses newStatuses) {
        statuses = newStatuses;
        for (Side side : Side.values()) {
            pane(side).tree().setTroubled(statuses.troubled(side, links));
        }
    }

    /** Returns whether the samples have other fields than before. One that is made up has nothing to tell. */
    private boolean readSamples() {
        PreviewResult preview = session.preview().result();
        boolean changed = false;
        for (Input input : session.mapping().getInputs()) {
            boolean real = input.getSample() != null
                    || input.getData() != null
                    || input.getFile() != null
                    || session.preview().editedSample(input.getName()) != null;
            changed |= SampledTypes.learn(
                    input, real && preview != null ? preview.inputs().get(input.getName()) : ABSENT);
        }
        return changed;
    }

    private void readFields(Side side) {

        pane(side)
                .tree()
                .setNodes(new Nodes(
                        side.ports(session.mapping()), linked(side), side == Side.OUTPUT ? drafts : List.of()));
    }

    private Set<FieldPath> linked(Side side) {
        return side == Side.INPUT ? sources : targets;
    }

    private void measureChips() {
        widestChip = 0;
        for (Link link : links) {
            widestChip = Math.max(widestChip, Look.width(link.chip(), look.small()));
        }
    }

    /** Changes the new output fields that have a row, and no action yet. */
    public void changeDrafts(Consumer<Set<FieldPath>> change) {
        change.accept(drafts);
        readFields(Side.OUTPUT);
    }

    public boolean hasDraftIn(FieldPath path) {
        return drafts.stream().anyMatch(draft -> draft.startsWith(path));
    }

    /** Follow it with {@link #resize}. */
    public void setLook(Look newLook) {
        look = newLook;
        inputs.setLook(look);
        outputs.setLook(look);
        measureChips();
    }

    public void readSelection() {
        showSelection(session.selection());
    }

    public void showSelection(MapSelection selection) {
        selected = new HashSet<>(selection.actions(session.mapping()));
        lit.clear();
        OfField row = selection.row();
        if (row != null) {
            lit.add(row);
        }
        for (Link link : links) {
            if (selected.contains(link.action())) {
                link.sources().forEach(source -> lit.add(new OfField(Side.INPUT, source)));
                lit.add(new OfField(Side.OUTPUT, link.target()));
            }
        }
    }

    public void resize(int width, int height, int searchHeight) {
        bounds = new Rectangle(0, 0, width, height);
        int margin = look.gap() + 2;
        int gutter = Math.min((width - 2 * margin) * 31 / 100, WIDEST_GUTTER_IN_LINES * look.line());
        int paneWidth = Math.max(0, (width - 2 * margin - gutter) / 2);
        int paneHeight = Math.max(0, height - margin - 2);
        inputs.place(new Rectangle(margin, 2, paneWidth, paneHeight), searchHeight);
        outputs.place(new Rectangle(width - margin - paneWidth, 2, paneWidth, paneHeight), searchHeight);
    }

    /** Routes the links for the present folding and scrolling. Selected ones come last, to be drawn on top. */
    public void layOut() {
        Router router = new Router(look, inputs, outputs, widestChip);
        List<Route> onTop = new ArrayList<>();
        routes.clear();
        for (Link link : links) {
            boolean isSelected = isSelected(link);
            Route route = router.route(link, isSelected);
            if (route != null && isSelected) {
                onTop.add(route);
            } else if (route != null) {
                routes.put(link.key(), route);
            }
        }
        onTop.forEach(route -> routes.put(route.link().key(), route));
    }

    public MapSession session() {
        return session;
    }

    public Look look() {
        return look;
    }

    public Colors colors() {
        return colors;
    }

    public void setColors(Colors newColors) {
        colors = newColors;
    }

    public Rectangle bounds() {
        return bounds.getCopy();
    }

    public Pane pane(Side side) {
        return side == Side.INPUT ? inputs : outputs;
    }

    /** The side whose half of the canvas holds an x. */
    public Side sideAt(int x) {
        return x < bounds.width / 2 ? Side.INPUT : Side.OUTPUT;
    }

    public Anchor anchor(OfField field) {
        return pane(field.side()).anchor(field.path());
    }

    /** The words at the top right of a pane. */
    public String summary(Side side) {
        Search search = pane(side).tree().search();
        List<? extends Port> ports = side.ports(session.mapping());
        if (search != null || ports.isEmpty()) {
            return search == null ? "" : search.summary();
        }
        if (side == Side.OUTPUT) {
            return statuses.outputSummary();
        }
        List<String> samples = ports.stream()
                .map(port ->
                        port.getSample() == null && port instanceof Input input ? input.getFile() : port.getSample())
                .filter(Objects::nonNull)
                .distinct()
                .map(sample -> sample.substring(sample.lastIndexOf('/') + 1))
                .toList();
        if (!session.preview().editedSamples().isEmpty()) {
            return "edited sample";
        }
        boolean inFile = session.mapping().getInputs().stream().anyMatch(input -> input.getData() != null);
        return !samples.isEmpty() ? String.join(", ", samples) : inFile ? "in this file" : "made-up sample";
    }

    public Statuses statuses() {
        return statuses;
    }

    public List<Link> linksAt(OfField field) {
        return links.stream()
                .filter(link -> !link.isLoopPair())
                .filter(link -> field.side() == Side.INPUT
                        ? link.sources().contains(field.path())
                        : link.target().equals(field.path()))
                .toList();
    }

    public List<Route> routes() {
        return List.copyOf(routes.values());
    }

    /** @param key that of a {@link Link} */
    public @Nullable Route route(Object key) {
        return routes.get(key);
    }

    public boolean isSelected(Link link) {
        return selected.contains(link.action());
    }

    public boolean isLinked(OfField field) {
        return linked(field.side()).contains(field.path());
    }

    /** Whether the row is selected, or is an end of a selected link. */
    public boolean isLit(OfField field) {
        return lit.contains(field);
    }

    /** The row that the keyboard is on. */
    public @Nullable OfField cursor() {
        return cursor;
    }

    public void setCursor(@Nullable OfField field) {
        cursor = field;
    }

    /** The cursor is outlined only while the keyboard is in use. */
    public boolean showsCursor() {
        return showsCursor;
    }

    public void showCursor(boolean show) {
        showsCursor = show;
    }

    public @Nullable Drag drag() {
        return drag;
    }

    public void setDrag(@Nullable Drag newDrag) {
        drag = newDrag;
    }

    /** During a drag, what the drop would do; otherwise the last refusal. */
    public @Nullable Notice notice() {
        if (drag == null) {
            return notice;
        }
        Proposal proposal = drag.proposal();
        return proposal == null ? notice : new Notice(proposal.summary(), drag.looseEnd(), drag.isRefused());
    }

    public void setNotice(@Nullable Notice newNotice) {
        notice = newNotice;
    }
}
