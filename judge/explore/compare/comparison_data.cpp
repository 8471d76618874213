#include "explore/compare/comparison_data.hpp"

#include <nlohmann/json.hpp>

#include "base/csv_file.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "core/views/page.hpp"
#include "explore/compare/comparison_text.hpp"

namespace stringlab {
namespace {

constexpr int comparison_format = 1;

Json performance_to_json(const Comparison& comparison, const Performance& performance,
                         std::size_t cell) {
    const Contender& contender = performance.contender;
    const bool finished = !performance.scores.empty();
    const Score score = finished ? performance.scores[cell] : Score{};
    const auto count = [&score](std::uint64_t Counts::*field) {
        return score.counts ? Json(*score.counts.*field) : Json();
    };
    Json result;
    result["id"] = contender.id;
    result["kind"] = name_of(contender.kind);
    result["exercise"] = contender.exercise != nullptr ? Json(contender.exercise->id) : Json();
    result["matches"] = finished ? Json(score.matches) : Json();
    result["comparisons"] = count(&Counts::comparisons);
    result["reads"] = count(&Counts::reads);
    result["text_comparisons"] = count(&Counts::text_comparisons);
    result["preprocessing"] = count(&Counts::preprocessing);
    result["cost_per_character"] = or_null(comparison.cells[cell].cost(score));
    result["nanoseconds"] = or_null(score.nanoseconds);
    result["nanoseconds_per_character"] = or_null(comparison.cells[cell].time(score));
    result["problem"] = performance.problem ? Json(name_of(performance.problem->verdict)) : Json();
    result["message"] =
        or_null(performance.problem ? performance.problem->message : performance.untimed);
    return result;
}

void add_cell(Json& target, const Comparison& comparison, std::size_t cell) {
    target["alphabet_size"] = comparison.cells[cell].alphabet_size;
    target["pattern_length"] = comparison.cells[cell].pattern_length;
    for (const auto& [key, rank] : {std::pair("least_cost", Rank::cost), {"fastest", Rank::time}}) {
        target[key] = Json::array();
        for (const Performance* winner : comparison.winners(cell, rank)) {
            target[key].push_back(winner->contender.id);
        }
    }
    target["results"] = Json::array();
    target["libraries"] = Json::array();
    for (const Performance& performance : comparison.performances) {
        const bool is_library = performance.contender.kind == Contender::Kind::library;
        target[is_library ? "libraries" : "results"].push_back(
            performance_to_json(comparison, performance, cell));
    }
}

void add_matches(Json& target, const Matches& matches) {
    target["pattern"] = printable_line(matches.pattern);
    target["matches"] = matches.count;
    Json& places = target["first_matches"] = Json::array();
    for (const Place& place : matches.first) {
        Json& added = places.emplace_back();
        if (place.record) added["record"] = *place.record;
        added["offset"] = place.offset;
    }
}

Json comparison_to_json(const Comparison& comparison) {
    Json document;
    document["format"] = comparison_format;
    document["text"] = comparison.text;
    document["text_length"] = comparison.text_size;
    document["timed_with"] = or_null(comparison.timed_with);
    if (comparison.is_sweep()) {
        document["patterns"] = comparison.patterns_in_a_cell;
        for (std::size_t cell = 0; cell < comparison.cells.size(); ++cell) {
            add_cell(document["cells"][cell], comparison, cell);
        }
    } else {
        add_cell(document, comparison, 0);
        add_matches(document, *comparison.matches);
    }
    document["notes"] = comparison_remarks(comparison);
    return document;
}

}  // namespace

std::string comparison_json(const Comparison& comparison) {
    return json_text(comparison_to_json(comparison));
}

std::string comparison_csv(const Comparison& comparison) {
    std::vector<Lines> rows(1);
    for (std::size_t cell = 0; cell < comparison.cells.size(); ++cell) {
        for (const Performance& performance : comparison.performances) {
            Json fields = performance_to_json(comparison, performance, cell);
            fields["alphabet_size"] = comparison.cells[cell].alphabet_size;
            fields["pattern_length"] = comparison.cells[cell].pattern_length;
            fields["text_length"] = comparison.text_size;
            fields["patterns"] = comparison.patterns_in_a_cell;
            fields["format"] = comparison_format;
            Lines& row = rows.emplace_back();
            for (const auto& field : fields.items()) {
                if (rows.size() == 2) rows[0].push_back(field.key());
                const Json& value = field.value();
                row.push_back(value.is_string() ? inert_cell(value.get<std::string>())
                                                : (value.is_null() ? "" : value.dump()));
            }
        }
    }
    return CsvFile{{}, rows}.bytes();
}

std::string comparison_page(const Kit& kit, const Comparison& comparison, Rank rank) {
    Json page = comparison_to_json(comparison);
    page["heading"] = comparison_heading(comparison);
    page["rank"] = name_of(rank);
    return render_page(
        kit, comparison.is_sweep() ? "explore/pages/sweep.html" : "explore/pages/compare.html",
        page);
}

}  // namespace stringlab
