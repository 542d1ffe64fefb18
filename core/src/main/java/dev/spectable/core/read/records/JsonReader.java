package dev.spectable.core.read.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** JSON, with or without comments. A number keeps the digits that were typed. Several values in a row are a list. */
public final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limit.TEXT_FILE_SIZE.max())
                    .build())
            .build();

    private final String prefix;
    private final JsonParser parser;
    private int count;

    private JsonReader(String file, JsonParser parser) {
        this.prefix = file + ":";
        this.parser = parser;
    }

    public static Document read(SourceFile file) {
        try (JsonParser parser = FACTORY.createParser(file.text())) {
            return RecordLists.inData(file.name(), new JsonReader(file.name(), parser).root());
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw malformed(file.name() + line, e.getOriginalMessage().replaceFirst("(?s) \\((?:start|for) .*", ""));
        } catch (IOException e) {
            throw malformed(file.name(), String.valueOf(e.getMessage()));
        }
    }

    private static Refusal malformed(String where, String cause) {
        return new Refusal(
                Tag.FILE, where + " is not valid JSON: " + Phrases.show(cause) + ". Correct it, or fetch it again");
    }

    private Data root() throws IOException {
        List<Data> values = new ArrayList<>();
        while (parser.nextToken() != null) {
            values.add(value(1));
        }
        return values.size() == 1 ? values.get(0) : new Data.Items(values, 1);
    }

    private Data value(int depth) throws IOException {
        Place place = new Place(prefix, parser.currentTokenLocation().getLineNr());
        Limit.NESTING.check(depth, place);
        Data.COUNT.check(++count, place);
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Data> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return new Data.Items(items, place.number());
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Data.Field> fields = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                fields.add(new Data.Field(name, value(depth + 1)));
            }
            return Data.Fields.distinct(fields, place);
        }
        return new Data.Scalar(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText(), place.number());
    }
}
