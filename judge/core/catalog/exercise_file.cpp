// Reads exercise.toml.
#include <algorithm>

#include "base/text.hpp"
#include "base/toml_table.hpp"
#include "core/catalog/exercise.hpp"
#include "core/kinds/registry.hpp"

namespace stringlab {
namespace {

template <class Enum>
Enum read_choice(const TomlTable& table, std::string_view key, Enum usual) {
    const auto name = table.string(key);
    if (!name) return usual;
    if (const auto value = from_name<Enum>(*name)) return *value;
    table.refuse(key, "must be " + in_words(all_names<Enum>(), "or"));
}

int read_count(const TomlTable& table, std::string_view key, int usual = 0) {
    const std::int64_t value = table.integer(key).value_or(usual);
    if (value < 0 || value > INT_MAX) table.refuse(key, "is out of range");
    return static_cast<int>(value);
}

/// "patterns or plain-texts".
std::string kinds_in_words(bool (*fits)(const KindTraits&)) {
    Lines names;
    for (const InputKind* kind : input_kinds()) {
        if (fits(kind->traits)) names.push_back(kind->traits.name);
    }
    return in_words(names, "or");
}

const InputKind* read_kind(const TomlTable& table, const InputKind* usual) {
    const auto name = table.string("cases");
    if (!name) return usual;
    for (const InputKind* kind : input_kinds()) {
        if (kind->traits.name == *name) return kind;
    }
    table.refuse("cases", "must be " + kinds_in_words([](const KindTraits&) { return true; }));
}

Stage read_stage(const TomlTable& table) {
    table.allow_only({"name", "points", "call", "cases", "judge", "min_pattern", "max_pattern",
                      "max_text", "optional", "traced", "hints", "diagnosis", "program"});
    const std::string name = table.required_string("name");
    Stage stage{name, table.number("points").value_or(0), {name, &patterns_kind()}};
    if (name == "matches" || name == "comparisons") {
        stage.batch = {std::string(search_call), &searches_kind()};
        stage.criterion = name == "matches" ? Criterion::positions : Criterion::counts;
    }
    stage.batch = {table.string("call").value_or(stage.batch.call),
                   read_kind(table, stage.batch.kind), read_count(table, "min_pattern"),
                   read_count(table, "max_pattern", INT_MAX),
                   read_count(table, "max_text", INT_MAX)};
    stage.criterion = read_choice(table, "judge", stage.criterion);
    stage.optional = table.boolean("optional").value_or(false);
    stage.traced = table.boolean("traced").value_or(false);
    stage.diagnosis = table.string("diagnosis").value_or("");
    stage.program = table.string("program").value_or("");
    if (!stage.program.empty() && !stage.batch.kind->traits.takes_programs) {
        const auto fits = [](const KindTraits& traits) { return traits.takes_programs; };
        table.refuse("program", "needs a stage whose cases are " + kinds_in_words(fits));
    }
    return stage;
}

Sizes read_sizes(const TomlTable& table) {
    table.allow_only({"name", "values", "least", "large", "large_keys", "ordinary"});
    Sizes sizes{table.required_string("name"), {}, read_count(table, "least", 1)};
    for (const std::int64_t value : table.integers("values")) {
        if (value < sizes.least || value > INT_MAX) table.refuse("values", "is out of range");
        sizes.values.push_back(static_cast<int>(value));
    }
    if (sizes.values.empty()) table.refuse("values", "is missing");
    sizes.large = read_count(table, "large", sizes.values.front());
    if (sizes.large < sizes.least) table.refuse("large", "is out of range");
    sizes.large_keys = read_count(table, "large_keys", sizes.large_keys);
    sizes.ordinary = read_choice(table, "ordinary", sizes.ordinary);
    return sizes;
}

Policy read_policy(const TomlTable& table) {
    table.allow_only({"kind", "measure", "guards", "implied", "factor", "slack", "verifies_matches",
                      "allows_scans", "allows_library"});
    if (table.string("measure") == "steps") table.refuse("measure", "can be steps only in a bound");
    return {read_choice(table, "kind", Policy::Kind::exact),
            read_choice(table, "measure", Measure::comparisons),
            read_count(table, "guards"),
            read_count(table, "implied"),
            table.number("factor").value_or(1),
            table.number("slack").value_or(0),
            table.boolean("verifies_matches").value_or(false),
            table.boolean("allows_scans").value_or(false),
            table.boolean("allows_library").value_or(false)};
}

std::optional<Formula> read_formula(const TomlTable& bound, std::string_view key) {
    if (!bound.has(key)) return std::nullopt;
    const TomlTable table = bound.table(key);
    table.allow_only({"constant", "m", "n", "mm", "mw", "mlog", "nlog", "nlog2", "z"});
    const auto term = [&table](std::string_view name) { return table.number(name).value_or(0); };
    return Formula{term("constant"), term("m"),    term("n"),     term("mm"), term("mw"),
                   term("mlog"),     term("nlog"), term("nlog2"), term("z")};
}

Bound read_bound(const TomlTable& table) {
    table.allow_only({"measure", "at_least", "at_most", "reference_only", "stage"});
    if (!table.has("at_least") && !table.has("at_most")) table.refuse("at_most", "is missing");
    return {read_choice(table, "measure", Measure::comparisons), read_formula(table, "at_least"),
            read_formula(table, "at_most"), table.boolean("reference_only").value_or(false),
            table.string("stage").value_or("")};
}

KnownMistake read_known_mistake(const TomlTable& table) {
    table.allow_only({"fingerprint", "says"});
    return {table.required_string("fingerprint"), table.required_string("says")};
}

template <class T>
std::vector<T> read_each(const TomlTable& file, std::string_view key, T (*read)(const TomlTable&)) {
    std::vector<T> values;
    for (const TomlTable& table : file.tables(key)) values.push_back(read(table));
    return values;
}

void read_hints(const TomlTable& file, Exercise& exercise) {
    auto stage = exercise.stages.begin();
    for (const TomlTable& table : file.tables("stages")) {
        for (const std::string& hint : table.strings("hints")) {
            stage->hints.push_back(exercise.hints.size());
            exercise.hints.push_back(hint);
        }
        ++stage;
    }
    for (const std::string& hint : file.strings("hints")) exercise.hints.push_back(hint);
}

}  // namespace

Exercise read_exercise(const fs::path& folder) {
    const TomlTable file = TomlTable::read(folder / "exercise.toml");
    file.allow_only({"title",          "family",        "order",
                     "difficulty",     "prerequisites", "given",
                     "hints",          "cost",          "stages",
                     "policy",         "bounds",        "variants",
                     "cases",          "fingerprint",   "indistinguishable",
                     "known_mistakes", "size",          "variant_fingerprints",
                     "separators",     "patience"});
    Exercise exercise;
    exercise.id = folder.filename();
    exercise.folder = folder;
    exercise.title = file.required_string("title");
    exercise.family = file.required_string("family");
    exercise.order = read_count(file, "order");
    exercise.difficulty = read_count(file, "difficulty", 1);
    exercise.patience = read_count(file, "patience", 1);
    exercise.prerequisites = file.strings("prerequisites");
    exercise.given = file.strings("given");
    exercise.preprocessing_cost = file.table("cost").string("preprocessing").value_or("");
    exercise.search_cost = file.table("cost").string("search").value_or("");
    exercise.library = file.table("cost").string("library").value_or("");

    exercise.stages = read_each(file, "stages", read_stage);
    if (exercise.stages.empty()) file.refuse("stages", "is missing");
    for (Stage& stage : exercise.stages) {
        if (file.has("size")) stage.batch.sizes = read_sizes(file.table("size"));
    }
    read_hints(file, exercise);
    exercise.policy = read_policy(file.table("policy"));
    for (const TomlTable& table : file.tables("bounds")) {
        const Bound& bound = exercise.bounds.emplace_back(read_bound(table));
        if (table.has("stage") &&
            std::ranges::count(exercise.stages, bound.stage, &Stage::name) == 0) {
            table.refuse("stage", "is not the name of a stage");
        }
    }
    exercise.separators = file.string("separators").value_or("");
    const TomlTable variants = file.table("variants");
    for (const std::string& name : variants.keys()) {
        exercise.variants.push_back({name, variants.required_string(name)});
    }
    for (const TomlTable& table : file.tables("cases")) {
        table.allow_only(exercise.input_kind().traits.toml_keys);
        exercise.cases.push_back(exercise.input_kind().read_toml(exercise, table));
    }

    exercise.fingerprint = file.string("fingerprint").value_or("");
    exercise.variant_fingerprints = file.strings("variant_fingerprints");
    exercise.indistinguishable = file.strings("indistinguishable");
    exercise.known_mistakes = read_each(file, "known_mistakes", read_known_mistake);
    return exercise;
}

}  // namespace stringlab
