package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** YAML, read from the parser's events, so that no text is first made a number or a boolean and no tag is acted on. */
public final class YamlReader {
    private static final Pattern HARMLESS_TAG =
            Pattern.compile("!|tag:yaml\\.org,2002:(?:str|int|float|bool|null|seq|map|timestamp)");
    private static final String MERGE_KEY = "<<";

    /** What an alias stands for, with the values and levels that it adds wherever it is used. */
    private record Anchored(Data value, long size, int height) {}

    private final String prefix;
    private final Iterator<Event> events;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private long count;
    private int deepest;

    private YamlReader(String file, Iterator<Event> events) {
        this.prefix = file + ":";
        this.events = events;
    }

    public static Document read(SourceFile file) {
        String text = file.text();
        // The parser copies its window at each refill, which takes quadratic time on a long token and a small buffer.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        try {
            Iterator<Event> events = new Parse(settings).parseString(text).iterator();
            return RecordLists.inData(file.name(), new YamlReader(file.name(), events).root());
        } catch (MarkedYamlEngineException e) {
            throw malformed(file.name() + ":" + line(e.getProblemMark()), e.getProblem());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw malformed(file.name(), String.valueOf(e.getMessage()));
        }
    }

    private static Refusal malformed(Object where, String cause) {
        return new Refusal(
                Tag.FILE, where + " is not valid YAML: " + Phrases.show(cause) + ". Correct it, or fetch it again");
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    /** Several documents are a list. */
    private Data root() {
        List<Data> documents = new ArrayList<>();
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent start) {
                documents.add(value(start, 1));
            }
        }
        documents.removeIf(document ->
                document instanceof Data.Scalar scalar && scalar.text().isEmpty());
        return documents.size() == 1 ? documents.get(0) : new Data.Items(documents, 1);
    }

    private Data value(NodeEvent event, int depth) {
        Place place = new Place(prefix, line(event.getStartMark()));
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias());
            if (target == null) {
                throw malformed(place, "the alias *" + alias.getAlias() + " names no value that ends above it");
            }
            account(target.size(), depth + target.height(), place);
            return target.value();
        }
        long countBefore = count;
        int deepestBefore = deepest;
        deepest = 0;
        account(1, depth, place);
        event.getAnchor().ifPresent(anchors::remove);
        Data value = tagged(event, content(event, depth, place));
        event.getAnchor()
                .ifPresent(name -> anchors.put(name, new Anchored(value, count - countBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private void account(long values, int depth, Place place) {
        count += values;
        deepest = Math.max(deepest, depth);
        Data.COUNT.check(count, place);
        Limit.NESTING.check(depth, place);
    }

    private Data content(NodeEvent event, int depth, Place place) {
        if (event instanceof ScalarEvent scalar) {
            boolean isNull = scalar.isPlain()
                    && scalar.getTag().filter(tag -> tag.endsWith(":str")).isEmpty()
                    && (scalar.getValue().equals("~") || scalar.getValue().equals("null"));
            boolean isBlock = scalar.isLiteral() || scalar.isFolded();
            String text = isBlock ? scalar.getValue().stripTrailing() : scalar.getValue();
            return new Data.Scalar(isNull ? "" : text, place.number());
        }
        List<Data> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(value(item, depth + 1));
        }
        return event.getEventId() == Event.ID.MappingStart
                ? mapping(items, place)
                : new Data.Items(items, place.number());
    }

    private static Data tagged(NodeEvent event, Data value) {
        Optional<String> tag =
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        return tag.filter(name -> !HARMLESS_TAG.matcher(name).matches())
                .<Data>map(name -> new Data.Unreadable("a value with the tag " + Phrases.quote(name), value.line()))
                .orElse(value);
    }

    /** A mapping's own fields win over those that it merges in with {@code <<}. */
    private static Data mapping(List<Data> keysAndValues, Place place) {
        List<Data.Field> own = new ArrayList<>();
        List<Data> merged = new ArrayList<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            Data value = keysAndValues.get(i + 1);
            if (!(keysAndValues.get(i) instanceof Data.Scalar key)) {
                return new Data.Unreadable("a key that is not text", place.number());
            } else if (key.text().equals(MERGE_KEY)) {
                merged.addAll(value instanceof Data.Items several ? several.items() : List.of(value));
            } else {
                own.add(new Data.Field(key.text(), value));
            }
        }
        Map<String, Data.Field> fields = new LinkedHashMap<>();
        Data.Fields.distinct(own, place).fields().forEach(field -> fields.put(field.name(), field));
        for (Data source : merged) {
            if (!(source instanceof Data.Fields more)) {
                return new Data.Unreadable("a merge of something that is no mapping", place.number());
            }
            more.fields().forEach(field -> fields.putIfAbsent(field.name(), field));
        }
        return new Data.Fields(List.copyOf(fields.values()), place.number());
    }
}
