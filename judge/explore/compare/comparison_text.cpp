#include "explore/compare/comparison_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

#include "base/language.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr std::size_t longest_id = 34;

/// Rows of cells, each column as wide as it needs. `sides` has an l or an r for each column.
Lines aligned_rows(const std::vector<Lines>& rows, std::string_view sides) {
    std::vector<std::size_t> widths(sides.size());
    for (const Lines& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], display_width(row[i]));
        }
    }
    Lines lines;
    for (const Lines& row : rows) {
        Lines cells;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string gap(widths[i] - display_width(row[i]), ' ');
            cells.push_back(sides[i] == 'l' ? row[i] + gap : gap + row[i]);
        }
        lines.push_back(join(cells, "  "));
    }
    return lines;
}

std::string paragraphs(const Lines& sentences, const Style& style) {
    std::string text;
    for (const std::string& sentence : sentences) {
        for (const std::string& line : wrap(sentence, style.width)) text += line + '\n';
    }
    return text;
}

std::string share_bar(double share, std::size_t width, const Style& style) {
    const long length = std::max(std::lround(share * static_cast<double>(width)), 1L);
    std::string bar;
    for (long i = 0; i < length; ++i) bar += style.colour ? "\u2587" : "#";
    return style.paint(Tone::command, bar);
}

/// A long path loses its start, since files differ at the end.
std::string short_id(const Performance& performance) {
    std::string_view id = performance.contender.id;
    const std::size_t whole = id.size();
    while (display_width(id) + 4 > longest_id && contains(id, "/")) {
        id.remove_prefix(id.find('/') + 1);
    }
    return clipped((id.size() < whole ? ".../" : "") + std::string(id), longest_id);
}

Score score_in(const Performance& performance, std::size_t cell) {
    return performance.scores.empty() ? Score{} : performance.scores[cell];
}

Lines performance_row(const Comparison& comparison, const Performance& performance) {
    const Score score = score_in(performance, 0);
    Lines row{short_id(performance), "-", "-", "-", "-"};
    if (score.counts) {
        row = {row[0], with_commas(score.matches), with_commas(score.counts->comparisons),
               with_commas(score.counts->reads), figure_text(comparison.cells[0].cost(score))};
    }
    if (comparison.timed_with) row.push_back(duration_text(score.nanoseconds));
    return row;
}

std::string ranking_table(const Comparison& comparison, Rank rank, const Style& style) {
    const std::vector<const Performance*> ranked = comparison.ranking(0, rank);
    const Cell& cell = comparison.cells[0];
    std::vector<Lines> rows{
        {tr("matcher"), tr("matches"), tr("comparisons"), tr("reads"), tr("cost")}};
    if (comparison.timed_with) rows[0].emplace_back(tr("time"));
    std::vector<double> figures;
    for (const Performance* performance : ranked) {
        rows.push_back(performance_row(comparison, *performance));
        const Score score = performance->problem ? Score{} : score_in(*performance, 0);
        figures.push_back((rank == Rank::time ? cell.time(score) : cell.cost(score)).value_or(0));
    }
    const Lines lines = aligned_rows(rows, "lrrrrr");
    const std::size_t used = display_width(lines[0]) + 2;
    const std::size_t room = std::min<std::size_t>(style.width - std::min(style.width, used), 40);
    const bool has_bars = room >= 4 && std::ranges::max(figures) > 0;
    const std::string bar_heading = "  " + (rank == Rank::time ? tr("time") : tr("cost"));

    std::string text = style.paint(Tone::strong, lines[0] + (has_bars ? bar_heading : "")) + '\n';
    for (std::size_t i = 0; i < ranked.size(); ++i) {
        const bool is_file = ranked[i]->contender.kind == Contender::Kind::file;
        text += is_file ? style.paint(Tone::strong, lines[i + 1]) : lines[i + 1];
        if (const auto& problem = ranked[i]->problem) {
            text += "  " + style.paint(Tone::bad, name_of(problem->verdict));
        } else if (has_bars && figures[i] > 0) {
            text += "  " + share_bar(figures[i] / std::ranges::max(figures), room, style);
        }
        text += '\n';
    }
    for (const Performance* library : comparison.libraries()) {
        const std::string time = duration_text(score_in(*library, 0).nanoseconds);
        const std::string name = padded(library->contender.id + ' ', used - 2 - time.size());
        text += style.paint(Tone::faint, name + time) + '\n';
    }
    return text;
}

/// The first winner with the number of those that tie with it, and its figure.
Lines winner_cells(const Comparison& comparison, std::size_t cell, Rank rank) {
    const std::vector<const Performance*> winners = comparison.winners(cell, rank);
    if (winners.empty()) return {"-", "-"};
    const Score& score = winners[0]->scores[cell];
    const Cell& setting = comparison.cells[cell];
    return {
        short_id(*winners[0]) + (winners.size() > 1 ? fmt::format(" +{}", winners.size() - 1) : ""),
        figure_text(rank == Rank::time ? setting.time(score) : setting.cost(score))};
}

std::string sweep_table(const Comparison& comparison, const Style& style) {
    std::vector<Lines> rows{{tr("letters"), "m", tr("least cost"), tr("cost")}};
    if (comparison.timed_with) rows[0].insert(rows[0].end(), {tr("fastest"), "ns", "memmem"});
    for (std::size_t index = 0; index < comparison.cells.size(); ++index) {
        const Cell& cell = comparison.cells[index];
        const bool opens =
            index == 0 || comparison.cells[index - 1].alphabet_size != cell.alphabet_size;
        if (opens && index > 0) rows.emplace_back();
        Lines row{opens ? std::to_string(cell.alphabet_size) : "",
                  std::to_string(cell.pattern_length)};
        std::ranges::move(winner_cells(comparison, index, Rank::cost), std::back_inserter(row));
        if (comparison.timed_with) {
            std::ranges::move(winner_cells(comparison, index, Rank::time), std::back_inserter(row));
            row.push_back(figure_text(cell.time(score_in(*comparison.libraries().at(0), index))));
        }
        rows.push_back(std::move(row));
    }
    Lines lines = aligned_rows(rows, "rrlrlrr");
    lines[0] = style.paint(Tone::strong, lines[0]);
    return join(lines, "\n") + '\n';
}

Lines comparison_legend(const Comparison& comparison) {
    Lines legend{tr("cost: comparisons and reads for each text character.")};
    if (comparison.is_sweep()) legend.emplace_back(tr("+3: three more matchers tie with it."));
    if (comparison.timed_with) {
        legend.emplace_back(
            comparison.is_sweep()
                ? tr("ns: nanoseconds for each text character, without instrumentation.")
                : tr("time: one search with its preprocessing, without instrumentation."));
    }
    return legend;
}

std::string matches_sentence(const Matches& matches) {
    if (matches.count == 0) return tr("No match.");
    constexpr std::size_t most_shown = 5;
    Lines places;
    for (const Place& place :
         std::span(matches.first).first(std::min(matches.first.size(), most_shown))) {
        const std::string record = place.record ? clipped(*place.record, longest_id) + ':' : "";
        places.push_back(record + std::to_string(place.offset));
    }
    return tr("{}, at byte {}{}", trn("{} match", "{} matches", matches.count), join(places, ", "),
              matches.count > most_shown ? " ..." : ".");
}

std::string problem_sentence(const Contender& contender, const Problem& problem) {
    std::string sentence = contender.id + ": " + problem.message;
    if (!sentence.ends_with('.')) sentence += '.';
    if (contender.kind != Contender::Kind::file) return sentence;
    return tr("{} See `{} check {} {}`.", sentence, program_name(), contender.exercise->id,
              shell_word(contender.id));
}

}  // namespace

std::string figure_text(std::optional<double> figure) {
    if (!figure) return "-";
    const int decimals = *figure > 0 ? 2 - static_cast<int>(std::floor(std::log10(*figure))) : 0;
    return fmt::format("{:.{}f}", *figure, std::clamp(decimals, 0, 4));
}

std::string duration_text(std::optional<double> nanoseconds) {
    if (!nanoseconds) return "-";
    for (const char* unit : {" ns", " us", " ms"}) {
        if (*nanoseconds < 999.5) return figure_text(nanoseconds) + unit;
        *nanoseconds /= 1000;
    }
    return figure_text(nanoseconds) + " s";
}

Lines comparison_heading(const Comparison& comparison) {
    const std::string text =
        tr("Text: {}, {}.", comparison.text, trn("{} byte", "{} bytes", comparison.text_size));
    if (comparison.is_sweep()) {
        return {text, tr("For each length m: {}, cut from the text.",
                         trn("{} pattern", "{} patterns", comparison.patterns_in_a_cell))};
    }
    const std::string& pattern = comparison.matches->pattern;
    return {tr("Pattern: \"{}\", {}.", clipped(printable_line(pattern), 50),
               trn("{} byte", "{} bytes", pattern.size())),
            text, matches_sentence(*comparison.matches)};
}

Lines comparison_remarks(const Comparison& comparison) {
    Lines remarks = comparison.notes;
    std::map<std::string, Lines> untimed;
    for (const Performance& performance : comparison.performances) {
        const std::string& id = performance.contender.id;
        const std::string lead = id + ": ";
        for (const std::string& note : performance.notes) remarks.push_back(lead + note);
        if (performance.untimed) untimed[*performance.untimed].push_back(id);
        const std::uint64_t within =
            score_in(performance, 0).counts.value_or(Counts{}).text_comparisons;
        if (performance.problem) {
            remarks.push_back(problem_sentence(performance.contender, *performance.problem));
        } else if (within > 0 && !comparison.is_sweep()) {
            remarks.push_back(
                tr("The cost of {} includes {}.", id, amount(within, Measure::text_comparisons)));
        }
    }
    for (const auto& [reason, ids] : untimed) {
        remarks.push_back(tr("No time for {}: {}.",
                             ids.size() > 3 ? counted(ids.size(), tr("matcher")) : in_words(ids),
                             reason));
    }
    return remarks;
}

std::string comparison_text(const Comparison& comparison, Rank rank, const Style& style) {
    const Lines remarks = comparison_remarks(comparison);
    return paragraphs(comparison_heading(comparison), style) + '\n' +
           (comparison.is_sweep() ? sweep_table(comparison, style)
                                  : ranking_table(comparison, rank, style)) +
           '\n' + paragraphs(comparison_legend(comparison), style) + (remarks.empty() ? "" : "\n") +
           paragraphs(remarks, style);
}

}  // namespace stringlab
