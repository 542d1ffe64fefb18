package dev.spectable.core.read.math;

import dev.spectable.core.read.math.Drawing.Run;
import dev.spectable.core.read.math.Drawing.Stroke;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What gives a drawn equation its structure: a bar, a root sign, or a pair of tall brackets.
 *
 * @param brackets the opening and the closing one, or empty
 */
record DrawnFrame(Shape shape, String brackets, int left, int right, int top, int bottom) {
    enum Shape {
        BAR,
        ROOT,
        BRACKETS
    }

    private static final String PIECES = "⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠";
    private static final String EXTENSIONS = "[⎢⎥⎜⎟]";
    private static final Set<String> PAIRS = Set.of("()", "[]", "{}", "⌈⌉", "⌊⌋");

    /** What pieces make, from the top down and without those that only extend them. */
    private static final Map<String, String> ASSEMBLED =
            Map.of("⎡⎣", "[", "⎤⎦", "]", "⎡", "⌈", "⎤", "⌉", "⎣", "⌊", "⎦", "⌋", "⎛⎝", "(", "⎞⎠", ")");

    static boolean isBracket(Run run) {
        String text = DrawnBox.printed(run);
        return text.length() == 1 && (PIECES.contains(text) || (run.font().stretched() && "()[]{}".contains(text)));
    }

    static List<DrawnFrame> of(Drawing drawing) {
        List<DrawnFrame> frames = ofStrokes(drawing.strokes);
        Map<Integer, List<Run>> byPlace = drawing.runs.stream()
                .filter(DrawnFrame::isBracket)
                .sorted(Comparator.comparingInt(Run::y))
                .collect(Collectors.groupingBy(Run::x, TreeMap::new, Collectors.toList()));
        // The two brackets of a pair are equally tall.
        Map<List<Integer>, Deque<DrawnFrame>> open = new HashMap<>();
        for (List<Run> pieces : byPlace.values()) {
            DrawnFrame side = bracket(pieces);
            Deque<DrawnFrame> waiting = open.computeIfAbsent(List.of(side.top, side.bottom), key -> new ArrayDeque<>());
            if ("([{⌈⌊".contains(side.brackets)) {
                waiting.push(side);
            } else {
                Drawing.require(!waiting.isEmpty() && PAIRS.contains(waiting.getFirst().brackets + side.brackets));
                DrawnFrame first = waiting.pop();
                frames.add(new DrawnFrame(
                        Shape.BRACKETS, first.brackets + side.brackets, first.left, side.right, side.top, side.bottom));
            }
        }
        Drawing.require(open.values().stream().allMatch(Deque::isEmpty));
        return frames;
    }

    private static DrawnFrame bracket(List<Run> pieces) {
        String drawn = pieces.stream().map(DrawnBox::printed).collect(Collectors.joining());
        String sign = ASSEMBLED.getOrDefault(drawn.replaceAll(EXTENSIONS, ""), drawn);
        Drawing.require(sign.length() == 1 && !PIECES.contains(sign));
        Run first = pieces.get(0);
        int size = first.font().size();
        int bottom = pieces.get(pieces.size() - 1).y() + size / 4;
        return new DrawnFrame(Shape.BRACKETS, sign, first.x(), first.x() + size / 5, first.y() - size * 3 / 4, bottom);
    }

    /** A root sign is four strokes in a row: a tick, one down, one up, and the bar. */
    private static List<DrawnFrame> ofStrokes(List<Stroke> strokes) {
        List<DrawnFrame> frames = new ArrayList<>();
        for (int i = 0; i < strokes.size(); i++) {
            Stroke first = strokes.get(i);
            if (isLevel(first)) {
                frames.add(new DrawnFrame(Shape.BAR, "", first.x1(), first.x2(), first.y1(), first.y1()));
            } else {
                Drawing.require(i + 3 < strokes.size());
                Stroke down = strokes.get(++i);
                Stroke up = strokes.get(++i);
                Stroke bar = strokes.get(++i);
                boolean zigzags = first.y2() < first.y1() && down.y2() > down.y1() && up.y2() < up.y1();
                Drawing.require(zigzags && isLevel(bar) && bar.x1() == up.x2() && bar.y1() == up.y2());
                frames.add(new DrawnFrame(Shape.ROOT, "", first.x1(), bar.x2(), bar.y1(), up.y1()));
            }
        }
        return frames;
    }

    private static boolean isLevel(Stroke stroke) {
        return stroke.y1() == stroke.y2() && stroke.x1() < stroke.x2();
    }

    int middle() {
        return (top + bottom) / 2;
    }

    /** A bar holds all that is above and below it. */
    boolean holds(int from, int to, int y) {
        int centre = (from + to) / 2;
        return centre > left && centre < right && (shape == Shape.BAR || (y > top && y <= bottom));
    }
}
