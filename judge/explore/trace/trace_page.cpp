#include "explore/trace/trace_page.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "base/json.hpp"
#include "base/language.hpp"
#include "base/unicode.hpp"
#include "core/draw/layout.hpp"
#include "core/draw/tables.hpp"
#include "core/views/page.hpp"
#include "core/views/translated_result.hpp"
#include "explore/trace/lanes.hpp"
#include "explore/trace/trace_text.hpp"
#include "tree_layout_script.hpp"

namespace stringlab {
namespace {

/// The page draws characters of several bytes, so its heading need not spell them out.
std::string input_on_page(const Film& film) {
    constexpr std::size_t widest = 80;
    const TracePair& trace = film.trace;
    if (!trace.exercise->is_matcher()) {
        return (film.stages.size() == 1 ? film.stages.front()->batch : trace.batch)
            .describe(trace.input);
    }
    return tr("pattern {:s}, text {:s}",
              '"' + clipped(printable_line(trace.input.pattern), widest) + '"',
              '"' + clipped(printable_line(trace.input.text), widest) + '"');
}

Json table_on_page(const Table& table, const std::string& owner) {
    Json json{{"name", table.name},
              {"owner", owner},
              {"columns", table.columns},
              {"captions", table.captions},
              {"rows", Json::array()}};
    for (const Table::Row& row : table.rows) {
        json["rows"].push_back({{"label", row.label}, {"cells", row.cells}});
    }
    return json;
}

/// A submission's table is shown only if it is wrong.
void add_tables(Json& page, const Film& film) {
    const TracePair& trace = film.trace;
    for (const Table& table : trace.reference.tables) {
        page["tables"].push_back(table_on_page(table, "reference"));
        if (!trace.submission) continue;
        const std::vector<Table>& yours = trace.submission->tables;
        const auto difference = first_difference({table}, yours);
        if (!difference) continue;
        page["notes"].push_back(tr("Your {}.", difference->sentence));
        const auto own = std::ranges::find(yours, table.name, &Table::name);
        if (own != yours.end()) page["tables"].push_back(table_on_page(*own, "submission"));
    }
    for (const Table& table : film.given) page["tables"].push_back(table_on_page(table, "given"));
}

std::string wrong_matches_note(const Trace& reference, const Trace& yours) {
    return tr("Your matches: {}. The right ones: {}.", positions_in_words(yours.matches),
              positions_in_words(reference.matches));
}

void add_submission_notes(Json& page, const Trace& reference, const Trace& yours) {
    page["reading"] = reading_notes(yours);
    for (const std::string& problem : yours.problems) page["notes"].push_back(problem);
    const bool has_positions = yours.finished && yours.has_search && !yours.count;
    if (has_positions && yours.matches != reference.matches) {
        page["notes"].push_back(wrong_matches_note(reference, yours));
    }
}

Json source_on_page(const std::string& name, const std::string& source, const Footage& footage) {
    constexpr std::size_t most_lines = 5000;
    constexpr std::size_t widest = 300;
    Lines lines = split(source, '\n');
    lines.resize(std::min(lines.size(), most_lines));
    for (std::string& line : lines) line = clipped(printable(line.substr(0, 4 * widest)), widest);
    int fault_line = 0;
    for (const Take& take : footage.takes) {
        fault_line = fault_line > 0 ? fault_line : take.fault_line;
    }
    return {{"name", name}, {"lines", lines}, {"fault_line", fault_line}};
}

Json page_data(const Film& film) {
    const TracePair& trace = film.trace;
    const Input& input = trace.input;
    Json page{{"title", looked_up(trace.exercise->title)},
              {"input", input_on_page(film)},
              {"is_search", trace.exercise->is_matcher()},
              {"is_by_stage", trace.exercise->is_traced_by_stage()},
              {"pattern", std::vector<unsigned char>(input.pattern.begin(), input.pattern.end())},
              {"text", std::vector<unsigned char>(input.text.begin(), input.text.end())},
              {"reading", Json::array()},
              {"notes", Json::array()},
              {"tables", Json::array()},
              {"figures", Json::array()},
              {"source", nullptr},
              {"failure", nullptr}};
    if (trace.submission && film.submission) {
        add_submission_notes(page, trace.reference, *trace.submission);
        page["source"] = source_on_page(film.file, film.source, *film.submission);
    }
    add_tables(page, film);
    if (trace.exercise->is_traced_by_stage()) {
        add_structure_lanes(page, film);
    } else {
        add_search_lanes(page, film);
    }
    return page;
}

std::string rendered(const Kit& kit, const Json& page) {
    return render_page(kit, "explore/pages/trace.html", page,
                       {{"d3-hierarchy.js", std::string(tree_layout_script)}});
}

}  // namespace

std::string trace_page(const Kit& kit, const Film& film) {
    return rendered(kit, page_data(film));
}

std::variant<std::string, CompileError> input_page(Toolchain& toolchain, const Exercise& exercise,
                                                   const std::optional<Source>& source,
                                                   const Input& input, const std::string& stage) {
    auto film = make_film(toolchain, exercise, source, input, Extent::whole_text, stage);
    if (auto* error = std::get_if<CompileError>(&film)) return std::move(*error);
    return trace_page(toolchain.kit(), std::get<Film>(film));
}

std::optional<std::string> failure_page(Toolchain& toolchain, const Exercise& exercise,
                                        const Source& source, const CheckResult& stored,
                                        const Admission& admission) {
    const CheckResult result = in_readers_language(stored);
    const auto stage = std::ranges::find_if(
        result.stages, [](const StageResult& each) { return each.failure.has_value(); });
    if (stage == result.stages.end()) return std::nullopt;
    const Failure failure = stage->failure.value_or(Failure{});
    const auto film = make_film(toolchain, exercise, source, failure.input, Extent::whole_text,
                                exercise.is_traced_by_stage() ? stage->name : "", admission);
    if (!std::holds_alternative<Film>(film)) return std::nullopt;

    Json page = page_data(std::get<Film>(film));
    page["failure"] = {{"verdict", name_of(stage->verdict)},
                       {"stage", stage->name},
                       {"message", stage->message},
                       {"signs", failure.signs}};
    // The verdict says these already.
    const TracePair& trace = std::get<Film>(film).trace;
    const auto is_repeat = [&](const Json& note) {
        const auto& text = note.get_ref<const std::string&>();
        return contains(text, stage->message) ||
               (trace.submission && text == wrong_matches_note(trace.reference, *trace.submission));
    };
    Json& notes = page["notes"];
    notes.erase(std::remove_if(notes.begin(), notes.end(), is_repeat), notes.end());
    return rendered(toolchain.kit(), page);
}

}  // namespace stringlab
